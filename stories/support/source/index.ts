import type { Source } from "../docs/source-tabs.tsx";
import { treeOf, type ComponentParameters } from "../index.ts";
import { toJinja, toTwig } from "./curly.ts";
import { toErb } from "./erb.ts";
import { toHtml } from "./html.ts";
import { toTypeScript } from "./typescript.ts";

/** A story's markup in each language that it can be copied in. A story that is not a partial's has none. */
export function sourcesOf(args: object, parameters: object, locale?: string): Source[] {
  if (!("partial" in parameters)) return [];
  const tree = treeOf(args, parameters as ComponentParameters);
  return [
    { name: "ERB", language: "text", code: toErb(tree) },
    { name: "HTML", language: "html", code: toHtml(tree, locale) },
    { name: "Jinja", language: "text", code: toJinja(tree) },
    { name: "Twig", language: "text", code: toTwig(tree) },
    { name: "Node", language: "typescript", code: toTypeScript(tree) },
  ];
}
