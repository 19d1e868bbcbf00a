/** @jsxRuntime classic */
// Storybook's manager offers React, but not its automatic JSX runtime.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the classic runtime calls it
import React, { useState, type ReactNode } from "react";
import { SyntaxHighlighter, TabsView } from "storybook/internal/components";

export const SOURCES_EVENT = "stimulus-polaris/sources";
const CHOICE = "stimulus-polaris/language";

export interface Source {
  name: string;
  language: "html" | "text" | "typescript";
  code: string;
}

/** A story's markup with a tab for each language. The last choice is remembered. */
export function SourceTabs({ sources }: { sources: Source[] }): ReactNode {
  const [chosen, setChosen] = useState(() => localStorage.getItem(CHOICE));
  if (sources.length === 0) return null;

  const tabs = sources.map(({ name, language, code }) => ({
    id: name,
    title: name,
    children: (
      <SyntaxHighlighter language={language} copyable padded format={false} wrapLongLines>
        {code}
      </SyntaxHighlighter>
    ),
  }));
  const choose = (name: string): void => {
    localStorage.setItem(CHOICE, name);
    setChosen(name);
  };
  return (
    <TabsView tabs={tabs} selected={(tabs.find(({ id }) => id === chosen) ?? tabs[0])!.id} onSelectionChange={choose} />
  );
}
