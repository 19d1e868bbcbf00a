import { html } from "stimulus-polaris/partials";
import { isBranch, isField, isLoop, loopsOf } from "../records.ts";
import { isTree, partsOf, tagsOf, toMarkup, type Part, type Tree } from "../tree.ts";
import { around, indent, wrap } from "./layout.ts";
import { bodyOf, labelOf, proseOf, SAMPLES, type Statement } from "./template.ts";

/** Django reads a tag from one line, so options that would make it longer come from the view. */
const LONGEST_TAG = 240;

/** A snippet in Django's own language. What that cannot spell stands first, in a comment, as Python for the view. */
export function toDjango(snippet: Tree[]): string {
  const loops = loopsOf(snippet);
  const view = loops.map(({ $each, records }) => `context["${$each}"] = ${python(records)}`);
  const taken = new Set(loops.map(({ $each }) => $each));
  let captures: string[] = [];

  /** Statements, after the captures that they need. */
  function scope(statements: Statement[], outer: string[]): string {
    const before = captures;
    captures = [];
    const body = statements.map((statement) => markup(statement, outer));
    const written = [...captures, ...body].join("\n");
    captures = before;
    return written;
  }

  function markup(tree: Statement | string, outer: string[]): string {
    if (typeof tree === "string") return String(html`${tree}`).replace(/\{(?=[{%#])/g, "&#123;");
    if (isLoop(tree))
      return around([`{% for ${tree.item} in ${tree.$each} %}`, "{% endfor %}"], scope([tree.body as Tree], outer));
    if (isBranch(tree)) {
      const [yes, no] = [tree.yes, tree.no].map((side) => indent(markup(side, outer)));
      return [`{% if ${tree.$if.of}.${tree.$if.$field} %}`, yes, "{% else %}", no, "{% endif %}"].join("\n");
    }
    if ("$part" in tree) return tag(tree, outer);
    const [start, end] = tagsOf(tree);
    return start + tree.children.map((child) => markup(child, outer)).join("") + end;
  }

  function tag(part: Part, outer: string[], variable?: string): string {
    const name = `polaris_${part.$part}`;
    const prose = proseOf(part);
    const block = bodyOf(part) ?? prose;
    const label = labelOf(part);
    const first = typeof label === "string" ? [JSON.stringify(label)] : [];
    const options = { ...part.options, ...((block ?? first[0]) && { content: undefined }) };
    const words = [name, ...first, ...shortened(options)];
    if (!block && outer.includes(name) && !isField(part.options.content)) words.push("/");
    const start = `{% ${[...words, ...(variable ? ["as", variable] : [])].join(" ")} %}`;
    if (!block) return start;
    const body = block.map((child) => markup(child, [...outer, name])).join(prose ? "" : "\n");
    return around([start, `{% end${name} %}`], body);
  }

  /** A tag's keywords. While they are too long, the longest that is plain data moves to the view. */
  function shortened(options: Record<string, unknown>): string[] {
    const spelled = new Map(Object.entries(options).map(([key, value]) => [key, keywords(value, [key]).join(" ")]));
    const movable = [...spelled]
      .filter(([key, text]) => text.length > LONGEST_TAG / 3 && text.startsWith(`${key}.`) && isData(options[key]))
      .sort(([, a], [, b]) => b.length - a.length);
    for (const [key] of movable)
      if ([...spelled.values()].join(" ").length > LONGEST_TAG)
        spelled.set(key, `${key}=${fromView(options[key], [key])}`);
    return [...spelled.values()].filter(Boolean);
  }

  /** A list or a dict is spelled as paths, such as `actions.0.url="/a"`. */
  function keywords(value: unknown, path: string[]): string[] {
    if (value === undefined || value === null) return [];
    const as = (text: string): string[] => [`${path.join(".")}=${text}`];
    if (isField(value)) return as(`${value.of}.${value.$field}`);
    if (isTree(value) && "$part" in value) return as(capture(value, path));
    if (!canSpell(value)) return as(fromView(value, path));
    if (typeof value !== "object") return as(python(value));
    return Object.entries(value).flatMap(([key, member]) => keywords(member, [...path, key]));
  }

  function capture(part: Part, path: string[]): string {
    const variable = variableFor(path);
    const written = tag(part, [], variable);
    captures.push(written);
    return variable;
  }

  function fromView(value: unknown, path: string[]): string {
    const variable = variableFor(path);
    view.push(`context["${variable}"] = ${python(value)}`);
    return variable;
  }

  function variableFor(path: string[]): string {
    const option = path.findLast((key) => !/^\d+$/.test(key))!;
    let variable = option;
    for (let count = 2; taken.has(variable); count++) variable = `${option}_${count}`;
    taken.add(variable);
    return variable;
  }

  const body = scope(snippet, []);
  if (loops.length > 0) view.unshift(`# ${SAMPLES}`);
  if (view.some((line) => line.includes("mark_safe("))) view.unshift("from django.utils.safestring import mark_safe");
  const comment = view.length > 0 ? [around(['{% comment "In the view" %}', "{% endcomment %}"], view.join("\n"))] : [];
  return [...comment, "{% load polaris %}", body].join("\n");
}

function canSpell(value: NonNullable<unknown>): boolean {
  if (typeof value === "string") return !/\n|%\}/.test(value);
  return typeof value !== "object" || (!isTree(value) && !isLoop(value) && Object.keys(value).length > 0);
}

function isData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  return !isTree(value) && !isField(value) && !isLoop(value) && Object.values(value).every(isData);
}

function python(value: unknown): string {
  if (value === null || value === undefined) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return JSON.stringify(value);
  if (isField(value)) return `${value.of}["${value.$field}"]`;
  if (isLoop(value)) return `[\n${indent(`${python(value.body)}\nfor ${value.item} in context["${value.$each}"]`)}\n]`;
  if (Array.isArray(value)) return wrap("[", value.map(python), "]");
  if (!isTree(value)) {
    const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return wrap(
      "{",
      given.map(([key, entry]) => `${python(key)}: ${python(entry)}`),
      "}",
    );
  }
  const [inside] = partsOf(value);
  if (inside) throw new Error(`Django cannot put ${inside.$part} inside plain HTML in an option. Use a box instead.`);
  return `mark_safe('${String(toMarkup(value)).replace(/['\\]/g, "\\$&")}')`;
}
