import { AnchorMdx, Heading, Markdown } from "@storybook/addon-docs/blocks";
import { Fragment, useMemo, type ReactNode } from "react";
import { sanitize } from "storybook/internal/csf";
import { treeOf, type ComponentParameters } from "../index.ts";
import type { AnyStory, StoryFile } from "../story-files.ts";
import { toMarkup } from "../tree.ts";

interface Module {
  default: StoryFile["meta"];
  Default: AnyStory;
}

const modules = Object.values(import.meta.glob<Module>("../../*/*.stories.ts", { eager: true })).filter(
  ({ default: { parameters } }) => parameters?.partial && !parameters.isPattern,
);
const groupOf = ({ default: { title } }: Module): string => title.split("/")[0]!;

/** Every component in its group, drawn from its first example. */
export function Overview(): ReactNode {
  return (
    <>
      <Markdown>
        {"# Overview\n\nEach component's page has examples to copy, and its options, events and keys."}
      </Markdown>
      {[...new Set(modules.map(groupOf))].sort().map((group) => (
        <Fragment key={group}>
          <Heading>{group}</Heading>
          <ul className="sb-unstyled overview">
            {modules
              .filter((module) => groupOf(module) === group)
              .map((module) => (
                <Tile key={module.default.title} {...module} />
              ))}
          </ul>
        </Fragment>
      ))}
    </>
  );
}

function Tile({ default: { title, parameters }, Default: story }: Module): ReactNode {
  const markup = useMemo(
    () => ({ __html: pictureOf(story, { ...parameters!, ...story.parameters }) }),
    [story, parameters],
  );
  return (
    <li>
      <div
        className="overview-picture skip-toc"
        ref={(picture) => picture?.setAttribute("inert", "")}
        dangerouslySetInnerHTML={markup}
      />
      <AnchorMdx href={`./?path=/docs/${sanitize(title)}--docs`} target="_top">
        {title.split("/")[1]}
      </AnchorMdx>
    </li>
  );
}

/** What would cover the page, or take its keys, is drawn open and in place, and gets no controller. */
function pictureOf({ args }: AnyStory, parameters: ComponentParameters): string {
  const { picture, partial, frameHeight } = parameters;
  const holder = document.createElement("template");
  holder.innerHTML = `<div class="sb-story">${String(toMarkup(picture ?? treeOf(args, parameters)))}</div>`;
  const all = (selector: string): Element[] => [...holder.content.querySelectorAll(selector)];

  const [toast] = all("template[data-polaris-toast-target]");
  if (partial === "toast") holder.content.firstElementChild!.innerHTML = `<span>${toast!.innerHTML}</span>`;

  const opens = /^(confirm_dialog|modal|popover|sheet|tooltip)$/.test(partial);
  if (opens || frameHeight) for (const element of all("[data-controller]")) element.removeAttribute("data-controller");
  for (const overlay of opens ? all("dialog, [popover]") : []) {
    overlay.removeAttribute("popover");
    overlay.setAttribute("open", "");
  }
  return holder.innerHTML;
}
