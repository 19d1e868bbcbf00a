import { Markdown } from "@storybook/addon-docs/blocks";
import type { ReactNode } from "react";

/** A page of docs/, with its links to the other pages turned into Storybook's. Other files are not there. */
export function Guide({ text }: { text: string }): ReactNode {
  const linked = text
    .replace(/\[([^\]]+)\]\(\.\.\/[^)]+\)/g, "$1")
    .replace(/\]\(([\w-]+)\.md(#[\w-]+)?\)/g, "](?path=/docs/$1--docs$2)")
    .replace("[llms.txt](llms.txt)", '<a href="llms.txt" target="_blank">llms.txt</a>');
  return <Markdown>{linked}</Markdown>;
}
