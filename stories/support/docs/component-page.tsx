import { Canvas, DocsContext, Markdown, Subheading, Title } from "@storybook/addon-docs/blocks";
import { Fragment, useContext, type ReactNode } from "react";
import { manifest } from "../../../server/manifest.ts";
import type { ComponentParameters } from "../index.ts";
import { sourcesOfStory } from "../source/index.ts";
import { partsOf } from "../tree.ts";
import { referenceOf } from "./reference.ts";
import { SourceTabs } from "./source-tabs.tsx";

/** Every component's page: what it is, each example with its markup, then the reference. */
export function ComponentPage(): ReactNode {
  const context = useContext(DocsContext);
  const stories = context.componentStories();
  const parameters = stories[0]?.parameters as Partial<ComponentParameters>;
  const { partial, isPattern, notes = "" } = parameters;
  const documented = isPattern ? undefined : partial;
  const used = stories.flatMap((story) => partsOf(story.initialArgs).map(({ $part }) => $part));
  const toAdd = [...new Set([partial, ...(isPattern ? used : (parameters.parts ?? []))])].join(" ");

  return (
    <>
      <Title />
      <Markdown>{`${documented ? manifest.partials[documented]!.description : ""}\n\n${notes}`}</Markdown>
      {partial && <Markdown>{`\`\`\`bash\nnpx stimulus-polaris add ${toAdd} --format erb\n\`\`\``}</Markdown>}
      {stories.map((story) => {
        const { frameHeight } = story.parameters as ComponentParameters;
        const { locale } = context.getStoryContext(story).globals as { locale?: string };
        return (
          <Fragment key={story.id}>
            <Subheading>{story.name}</Subheading>
            <Canvas
              of={story.moduleExport as object}
              sourceState="none"
              story={frameHeight ? { inline: false, height: `${frameHeight}px` } : {}}
            />
            <div className="sb-unstyled markup-to-copy">
              <SourceTabs sources={sourcesOfStory(story.initialArgs, story.parameters, locale)} />
            </div>
          </Fragment>
        );
      })}
      {documented && <Markdown>{referenceOf(parameters as ComponentParameters)}</Markdown>}
    </>
  );
}
