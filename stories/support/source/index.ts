import type { ComponentParameters } from "../index.ts";
import { unroll } from "../records.ts";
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
export function sourcesOf(snippet: Tree[], { locale, rails }: { locale?: string; rails?: string } = {}): Source[] {
  const each = (write: (tree: Tree) => string): string => snippet.map(write).join("\n");
  return [
    { name: "ERB", format: "erb", language: "erb", code: rails ?? each(toErb) },
    { name: "Django", format: "django", language: "django", code: toDjango(snippet) },
    { name: "Jinja", format: "jinja", language: "jinja", code: each(toJinja) },
    { name: "Twig", format: "twig", language: "twig", code: each(toTwig) },
    { name: "Node", format: "node", language: "js", code: toTypeScript(snippet) },
    { name: "HTML", format: "html", language: "html", code: each((tree) => toHtml(unroll(tree), locale)) },
  ];
}

/** The same from what Storybook knows of a story. One that is not a partial's has none. */
export function sourcesOfStory(args: object, parameters: object, locale?: string): Source[] {
  if (!("partial" in parameters)) return [];
  const story = parameters as ComponentParameters;
  return sourcesOf(snippetOf(args, story), { locale, rails: story.rails });
}
