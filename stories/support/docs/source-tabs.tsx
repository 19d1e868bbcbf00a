/** @jsxRuntime classic */
// Storybook's manager offers React, but not its automatic JSX runtime.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the classic runtime calls it
import React, { useSyncExternalStore, type ReactNode } from "react";
import type { refractor } from "refractor/core";
import django from "refractor/django";
import erb from "refractor/erb";
import php from "refractor/php";
import python from "refractor/python";
import ruby from "refractor/ruby";
import twig from "refractor/twig";
import { SyntaxHighlighter, TabsView, type SupportedLanguage } from "storybook/internal/components";
import type { Source } from "../source/index.ts";

export const SOURCES_EVENT = "stimulus-polaris/sources";
const CHOICE = "stimulus-polaris/language";

/** Prism knows Jinja as `django`. */
const jinja = Object.assign(
  (prism: typeof refractor): void => {
    prism.register(django);
    prism.alias({ django: "jinja" });
  },
  { displayName: "jinja" },
);

// The guides' code gets these colours too.
for (const grammar of [django, erb, jinja, php, python, ruby, twig])
  SyntaxHighlighter.registerLanguage(grammar.displayName, grammar);

function choose(name: string): void {
  localStorage.setItem(CHOICE, name);
  dispatchEvent(new StorageEvent("storage"));
}

function followChoice(changed: () => void): () => void {
  addEventListener("storage", changed);
  return () => removeEventListener("storage", changed);
}

/** A story's markup with a tab for each language. A choice holds for every example, and is remembered. */
export function SourceTabs({ sources }: { sources: Source[] }): ReactNode {
  const chosen = useSyncExternalStore(followChoice, () => localStorage.getItem(CHOICE));
  if (sources.length === 0) return null;

  const tabs = sources.map(({ name, language, code }) => ({
    id: name,
    title: name,
    children: (
      <SyntaxHighlighter language={language as SupportedLanguage} copyable padded format={false}>
        {code}
      </SyntaxHighlighter>
    ),
  }));
  return (
    <div className="sb-unstyled markup-to-copy">
      <TabsView tabs={tabs} selected={chosen ?? "ERB"} onSelectionChange={choose} />
    </div>
  );
}
