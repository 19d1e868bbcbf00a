import { Canvas, DocsContext, Heading, Markdown, Title } from "@storybook/addon-docs/blocks";
import { Fragment, useContext, type ReactNode } from "react";
import type { ComponentParameters } from "../index.ts";
import { sourcesOf } from "../source/index.ts";
import { snippetOf } from "../source/snippet.ts";
import type { AnyStory } from "../story-files.ts";
import { introductionOf, referenceOf } from "./reference.ts";
import { SourceTabs } from "./source-tabs.tsx";

/** Every component's page: what it is, each example with its markup, then the reference. */
export function ComponentPage(): ReactNode {
  const context = useContext(DocsContext);
  const stories = context.componentStories();
  const page = "partial" in stories[0]!.parameters ? (stories[0]!.parameters as ComponentParameters) : undefined;
  const examples = stories.flatMap((story) => {
    const { use } = story.moduleExport as AnyStory;
    const parameters = story.parameters as ComponentParameters;
    return use ? { story, use, parameters, snippet: page ? snippetOf(story.initialArgs, parameters) : [] } : [];
  });

  return (
    <>
      <Title />
      {page && <Markdown>{introductionOf(page)}</Markdown>}
      {examples.map(({ story, use, parameters: { frameHeight, rails }, snippet }, index) => {
        const { locale } = context.getStoryContext(story).globals as { locale?: string };
        return (
          <Fragment key={story.id}>
            {index > 0 && <Heading>{story.name}</Heading>}
            <Markdown>{use}</Markdown>
            <Canvas
              of={story.moduleExport as object}
              sourceState="none"
              story={frameHeight ? { inline: false, height: `${frameHeight}px` } : {}}
            />
            {page && <SourceTabs sources={sourcesOf(snippet, { locale, rails })} />}
          </Fragment>
        );
      })}
      {page && (
        <Markdown>
          {referenceOf(
            page,
            examples.map(({ snippet }) => snippet),
          )}
        </Markdown>
      )}
    </>
  );
}
