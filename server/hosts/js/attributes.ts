import { escape, Markup, OneElement } from "./markup.ts";
import { url, URLS } from "./places.ts";
import { deeper, Problem } from "./problem.ts";
import { nextTag, nextTagCalled, source, tagEnd } from "./tags.ts";
import { fieldsOf, isList, isRecord, itemsOf, json, textOf, wrong } from "./values.ts";

/** Attributes that have been checked. `true` is one without a value. */
class Attributes extends Map<string, string | true> {}

const TOKEN_LISTS = /^(class|aria-describedby|data-(controller|action|.+-target))$/;
const ATTRIBUTE = /([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const NAME = /^<[^\s/>]*/;

/** Flattens and checks attributes: a list of them merges in order, and `data` and `aria` may be nested. */
export function readAttributes(given: unknown, into = new Attributes(), depth = 0): Attributes {
  if (given instanceof Attributes) given.forEach((value, name) => add(into, name, value));
  else if (Array.isArray(given)) given.forEach((item) => readAttributes(item, into, deeper(depth)));
  else if (isRecord(given)) {
    const fields = fieldsOf(given);
    for (const name in fields) readAttribute(name.toLowerCase(), fields[name], into);
  } else if (given !== undefined && given !== null) throw new Problem("must be an object of HTML attributes.");
  return into;
}

function readAttribute(name: string, value: unknown, into: Attributes): void {
  if (!/^[a-z_:@][\w:.@-]*$/.test(name)) throw new Problem(`has "${name}", which is not an attribute name.`);
  if (/^(on|srcdoc$)/.test(name)) throw new Problem(`has "${name}", which would run inline script: use data-action.`);
  if (value === undefined || value === null) return;

  if (typeof value === "boolean") {
    if (/^(data|aria)-|^(contenteditable|draggable|spellcheck)$/.test(name)) add(into, name, String(value));
    else if (value) add(into, name, true);
  } else if ((name === "data" || name === "aria") && isRecord(value)) {
    for (const [key, entry] of Object.entries(fieldsOf(value)))
      readAttribute(`${name}-${key.replaceAll("_", "-").toLowerCase()}`, entry, into);
  } else if (isList(value) && TOKEN_LISTS.test(name)) {
    add(into, name, itemsOf(value).filter(Boolean).join(" "));
  } else if (isList(value) || isRecord(value)) {
    add(into, name, json(value));
  } else {
    const plain = value instanceof Markup ? source(value) : (textOf(value) ?? wrong(`text in "${name}"`, value));
    add(into, name, URLS.test(name) ? url(plain) : plain);
  }
}

function add(attributes: Attributes, name: string, value: string | true): void {
  const own = attributes.get(name);
  if (own === undefined) return void attributes.set(name, value);
  const separator = name === "style" ? ";" : TOKEN_LISTS.test(name) && " ";
  const merges = separator && typeof own === "string" && own.trim() && value !== true;
  attributes.set(name, merges ? own.trim().replace(/;$/, name === "style" ? "" : ";") + separator + value : value);
}

/** Merges attributes into the first start tag of some markup, or into the first one called `tag`. */
export function with_attributes(markup: unknown, given: unknown, tag?: string): Markup {
  const html = escape(markup);
  const added = given instanceof Attributes ? given : readAttributes(given);
  const index = added.size > 0 ? firstStartTag(html, tag) : -1;
  if (index < 0) return markup instanceof Markup ? markup : new Markup(html);

  const end = tagEnd() - (html[tagEnd() - 2] === "/" ? 2 : 1);
  const changed = html.slice(0, index) + merged(html.slice(index, end), added) + html.slice(end);
  return markup instanceof OneElement ? new OneElement(changed) : new Markup(changed);
}

function firstStartTag(html: string, tag: string | undefined): number {
  for (let from = 0; ; from = tagEnd()) {
    const index = tag ? nextTagCalled(tag, html, from) : nextTag(html, from);
    if (index < 0 || (html[index + 1] !== "/" && html[index + 1] !== "!")) return index;
  }
}

/** A start tag up to its closing bracket, with more attributes. Most often it has none of them, and need not be read. */
function merged(opening: string, added: Attributes): string {
  let appended = "";
  for (const [key, value] of added) {
    if (opening.includes(key)) return rewritten(opening, added);
    appended += value === true ? ` ${key}` : ` ${key}="${escape(value)}"`;
  }
  return opening + appended;
}

function rewritten(opening: string, added: Attributes): string {
  let start = NAME.exec(opening)![0];
  // Values stay escaped here, so the tag's own need no decoding.
  const all = new Attributes();
  for (const [, key, double, single, bare] of opening.slice(start.length).matchAll(ATTRIBUTE)) {
    all.set(key!, double ?? (single ?? bare)?.replaceAll('"', "&quot;") ?? true);
  }
  added.forEach((value, key) => add(all, key, value === true ? value : escape(value)));
  all.forEach((value, key) => (start += value === true ? ` ${key}` : ` ${key}="${value}"`));
  return start;
}
