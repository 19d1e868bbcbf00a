import { Markdown } from "@storybook/addon-docs/blocks";
import type { ReactNode } from "react";

const images = import.meta.glob<string>("../../../docs/images/*.png", { eager: true, import: "default" });

/** A page of docs/, with its links to the other pages turned into Storybook's. Other files are not there. */
export function Guide({ text }: { text: string }): ReactNode {
  const linked = text
    .replace(/\[([^\]]+)\]\(\.\.\/[^)]+\)/g, "$1")
    .replace(/\]\(([\w-]+)\.md(#[\w-]+)?\)/g, "](?path=/docs/$1--docs$2)")
    .replace(/\]\((images\/[\w-]+\.png)\)/g, (_, file: string) => `](${images[`../../../docs/${file}`]})`);
  return <Markdown>{linked}</Markdown>;
}
