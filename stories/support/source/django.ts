import { html } from "stimulus-polaris/partials";
import { blockOf, isTree, tagsOf, type Part, type Tree } from "../tree.ts";
import { indent } from "./layout.ts";
import { labelOf, proseOf } from "./template.ts";

/** Django reads a tag from one line, and nobody would write a longer one. */
const LONGEST_TAG = 400;

/** A snippet in Django's own language. It has none where options must come from the view: plain HTML, an empty list, a long table. */
export function toDjango(snippet: Tree[]): string | undefined {
  const captures: string[] = [];
  let isWritable = true;

  function markup(tree: Tree | string, outer: string[]): string {
    if (typeof tree === "string") return String(html`${tree}`).replace(/\{(?=[{%#])/g, "&#123;");
    if ("$part" in tree) return tag(tree, outer);
    const [start, end] = tagsOf(tree);
    return start + tree.children.map((child) => markup(child, outer)).join("") + end;
  }

  function tag(part: Part, outer: string[], variable?: string): string {
    const name = `polaris_${part.$part}`;
    const prose = proseOf(part);
    const block = blockOf(part) ?? prose;
    const label = labelOf(part);
    const options = { ...part.options, ...((block ?? label) && { content: undefined }) };
    const words = [name, ...(label ? [literal(label)] : []), ...keywords(options, [])];
    if (!block && outer.includes(name)) words.push("/");
    const start = `{% ${[...words, ...(variable ? ["as", variable] : [])].join(" ")} %}`;
    if (start.length > LONGEST_TAG) isWritable = false;
    if (!block) return start;
    const body = block.map((child) => markup(child, [...outer, name])).join(prose ? "" : "\n");
    return `${start}\n${indent(body)}\n{% end${name} %}`;
  }

  /** A list or a dict is spelled as paths, such as `actions.0.url="/a"`. */
  function keywords(value: unknown, path: string[]): string[] {
    if (value === undefined || value === null) return [];
    if (typeof value !== "object") return [`${path.join(".")}=${literal(value)}`];
    if (isTree(value)) return [`${path.join(".")}=${capture(value, path)}`];
    const members = Object.entries(value).flatMap(([key, member]) => keywords(member, [...path, key]));
    if (members.length === 0 && path.length > 0) isWritable = false;
    return members;
  }

  const taken = new Set<string>();
  function capture(tree: Tree, path: string[]): string {
    const option = path.findLast((key) => !/^\d+$/.test(key))!;
    const variable = taken.has(option) ? `${option}_${taken.size + 1}` : option;
    taken.add(variable);
    if ("$part" in tree) {
      const written = tag(tree, [], variable);
      captures.push(written);
    } else isWritable = false;
    return variable;
  }

  function literal(value: unknown): string {
    if (typeof value === "boolean") return value ? "True" : "False";
    if (typeof value === "string" && /\n|%\}/.test(value)) isWritable = false;
    return JSON.stringify(value);
  }

  const body = snippet.map((tree) => markup(tree, []));
  return isWritable ? ["{% load polaris %}", ...captures, ...body].join("\n") : undefined;
}
