import { escape, Markup, string, unescape } from "./markup.ts";
import { url, URLS } from "./places.ts";
import { deeper, Problem } from "./problem.ts";
import { fieldsOf, isList, isRecord, itemsOf, json, textOf, wrong } from "./values.ts";

/** Attributes that have been checked. `true` is one without a value. */
class Attributes extends Map<string, string | true> {}

const TOKEN_LISTS = /^(class|aria-describedby|data-(controller|action|.+-target))$/;
const ELEMENT = /<\/[a-z]|<(br|hr|img|input)\b/i;
const ATTRIBUTE = /([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const TAG = /<!--[^]*?-->|<\/?[a-z][^\s/>]*(?=[\s/>])[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>/gi;
const TAG_HERE = new RegExp(TAG, "iy");
const START_TAG = /^<([a-z][^\s/>]*)([^]*?)(\/?)>$/i;
const VOID_HERE = /<(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)[\s/>]/iy;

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
  const separator = name === "style" ? ";" : TOKEN_LISTS.test(name) && " ";
  const merges = separator && typeof own === "string" && own.trim() && value !== true;
  attributes.set(name, merges ? own.trim().replace(/;$/, name === "style" ? "" : ";") + separator + value : value);
}

/** Where the next tag or comment starts, or -1. `TAG_HERE.lastIndex` is then its end: a match object costs too much. */
function nextTag(html: string, from: number): number {
  for (let index = html.indexOf("<", from); index >= 0; index = html.indexOf("<", index + 1)) {
    TAG_HERE.lastIndex = index;
    if (TAG_HERE.test(html)) return index;
  }
  return -1;
}

/** Merges attributes into the first start tag of some markup, or into the first one called `tag`. */
export function with_attributes(markup: unknown, given: unknown, tag?: string): Markup {
  const html = escape(markup);
  const added = readAttributes(given);
  if (added.size === 0) return new Markup(html);

  for (let index = nextTag(html, 0); index >= 0; index = nextTag(html, TAG_HERE.lastIndex)) {
    const end = TAG_HERE.lastIndex;
    if (tag && html.slice(index + 1, index + 1 + tag.length).toLowerCase() !== tag) continue;
    const [, name, inside = "", slash] = START_TAG.exec(html.slice(index, end)) ?? [];
    if (!name || (tag && name.length !== tag.length)) continue;

    // Values stay escaped here, so the tag's own need no decoding.
    const merged = new Attributes();
    for (const [, key, double, single, bare] of inside.matchAll(ATTRIBUTE)) {
      merged.set(key!, double ?? (single ?? bare)?.replaceAll('"', "&quot;") ?? true);
    }
    added.forEach((value, key) => add(merged, key, value === true ? value : escape(value)));

    let start = `<${name}`;
    merged.forEach((value, key) => (start += value === true ? ` ${key}` : ` ${key}="${value}"`));
    return new Markup(`${html.slice(0, index)}${start}${slash}>${html.slice(end)}`);
  }
  return new Markup(html);
}

/** Whether markup starts with an element of this class, for components that treat some children differently. */
export function has_class(markup: unknown, name: string): boolean {
  const classes = markup instanceof Markup && /^\s*<[^>]*?\sclass="([^"]*)"/.exec(markup.html)?.[1];
  return Boolean(classes && classes.split(/\s+/).includes(name));
}

/** Cuts markup into its top-level elements and runs of text, for components that wrap each child. */
export function children(markup: unknown): Markup[] {
  const html = escape(markup);
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  const cut = (end: number): void => void parts.push(html.slice(start, (start = end)).trim());

  for (let index = nextTag(html, 0); index >= 0; index = nextTag(html, TAG_HERE.lastIndex)) {
    const end = TAG_HERE.lastIndex;
    const mark = html[index + 1];
    if (depth === 0) cut(index);
    VOID_HERE.lastIndex = index;
    if (mark === "/") depth = Math.max(0, depth - 1);
    else if (mark !== "!" && html[end - 2] !== "/" && !VOID_HERE.test(html)) depth++;
    if (depth === 0 && mark !== "!") cut(end);
    else if (depth === 0) start = end;
  }
  cut(html.length);
  return parts.filter(Boolean).map((part) => new Markup(part));
}

/** What a reader would see of text or markup, as a plain string. */
export function text(value: unknown): string {
  if (!(value instanceof Markup)) return string(value);
  const bare = value.html.replace(/<br\s*\/?>/gi, " ").replace(TAG, "");
  return unescape(bare.replace(/[ \t\r\n]+/g, " ").trim());
}

/** Markup where only text can stand. Most is text that has been escaped, and its spaces are kept. */
export function plainText(markup: Markup): string {
  return ELEMENT.test(markup.html) ? text(markup) : unescape(markup.html);
}

/** As `plainText`, where elements are the data, as in a field for HTML. */
export function source(markup: Markup): string {
  return ELEMENT.test(markup.html) ? markup.html : unescape(markup.html);
}
