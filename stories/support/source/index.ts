import type { ComponentParameters } from "../index.ts";
import type { Tree } from "../tree.ts";
import { toJinja, toTwig } from "./curly.ts";
import { toDjango } from "./django.ts";
import { toErb } from "./erb.ts";
import { toHtml } from "./html.ts";
import { snippetOf } from "./snippet.ts";
import { toTypeScript } from "./typescript.ts";

export interface Source {
  name: string;
  /** As `--format` spells it. */
  format: "erb" | "django" | "jinja" | "twig" | "node" | "html";
  /** As a Markdown fence spells it. */
  language: string;
  code: string;
}

/** A snippet in each language that it can be copied in. */
export function sourcesOf(snippet: Tree[], locale?: string): Source[] {
  const each = (write: (tree: Tree) => string): string => snippet.map(write).join("\n");
  const django = toDjango(snippet);
  return [
    { name: "ERB", format: "erb", language: "erb", code: each(toErb) },
    ...(django ? [{ name: "Django", format: "django", language: "django", code: django } as const] : []),
    { name: "Jinja", format: "jinja", language: "jinja", code: each(toJinja) },
    { name: "Twig", format: "twig", language: "twig", code: each(toTwig) },
    { name: "Node", format: "node", language: "js", code: toTypeScript(snippet) },
    { name: "HTML", format: "html", language: "html", code: each((tree) => toHtml(tree, locale)) },
  ];
}

/** The same from what Storybook knows of a story. One that is not a partial's has none. */
export function sourcesOfStory(args: object, parameters: object, locale?: string): Source[] {
  return "partial" in parameters ? sourcesOf(snippetOf(args, parameters as ComponentParameters), locale) : [];
}
