/** Reads the tags of HTML that has already been rendered. */
import { escape, Markup, OneElement, Sequence, string, unescape } from "./markup.ts";

const ELEMENT = /<\/[a-z]|<(br|hr|img|input)\b/i;
const ANY_TAG = String.raw`<!--[^]*?-->|<\/?[a-z][^\s/>]*(?=[\s/>])[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>`;
const TAG_HERE = new RegExp(ANY_TAG, "iy");
const NAME_HERE = /[^\s/>]*/y;
const BREAK_HERE = /<br\s*\/?>/iy;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** For each name, what passes over the tags of other names. It has a bound, because each repeat takes stack. */
const skips = new Map<string, RegExp>();

/** Where the next tag or comment starts, or -1. `tagEnd` then gives its end: a match object costs too much. */
export function nextTag(html: string, from: number): number {
  for (let index = html.indexOf("<", from); index >= 0; index = html.indexOf("<", index + 1)) {
    TAG_HERE.lastIndex = index;
    if (TAG_HERE.test(html)) return index;
  }
  return -1;
}

export const tagEnd = (): number => TAG_HERE.lastIndex;

/** As `nextTag`, for the start and end tags of one name. */
export function nextTagCalled(name: string, html: string, from: number): number {
  let skip = skips.get(name);
  if (!skip) {
    const others = String.raw`(?:[^<]*(?!<\/?${name.replace(/\W/g, "\\$&")}[\s/>])(?:${ANY_TAG})){0,500}`;
    skips.set(name, (skip = new RegExp(others, "iy")));
  }
  for (skip.lastIndex = from; skip.test(html); skip.lastIndex = tagEnd()) {
    const index = nextTag(html, skip.lastIndex);
    if (index < 0 || nameAt(html, index) === name) return index;
  }
  return -1;
}

function nameAt(html: string, index: number): string {
  const start = (NAME_HERE.lastIndex = index + (html[index + 1] === "/" ? 2 : 1));
  NAME_HERE.test(html);
  return html.slice(start, NAME_HERE.lastIndex).toLowerCase();
}

/** Whether markup starts with an element of this class, for components that treat some children differently. */
export function has_class(markup: unknown, name: string): boolean {
  const classes = markup instanceof Markup && /^\s*<[^>]*?\sclass="([^"]*)"/.exec(markup.html)?.[1];
  return Boolean(classes && classes.includes(name) && classes.split(/\s+/).includes(name));
}

/** Cuts markup into its top-level elements and runs of text, for components that wrap each child. */
export function children(markup: unknown): readonly Markup[] {
  const known = markup instanceof OneElement ? [markup] : markup instanceof Sequence && markup.elements;
  if (known) return known;

  const html = escape(markup);
  const parts: string[] = [];
  let start = 0;
  for (let index = nextTag(html, 0); index >= 0; index = nextTag(html, start)) {
    parts.push(html.slice(start, index).trim());
    start = elementEnd(html, index);
    if (html[index + 1] !== "!") parts.push(html.slice(index, start).trim());
  }
  return [...parts, html.slice(start).trim()].filter(Boolean).map((part) => new Markup(part));
}

/** Where the element ends whose tag was just found. Only tags of its name count, so a `<p>` in it may be left open. */
function elementEnd(html: string, start: number): number {
  const name = nameAt(html, start);
  if (html[start + 1] === "!" || VOID.test(name)) return tagEnd();

  for (let index = start, depth = 0; index >= 0; index = nextTagCalled(name, html, tagEnd())) {
    if (html[index + 1] === "/") depth--;
    else if (html[tagEnd() - 2] !== "/") depth++;
    if (depth <= 0) return tagEnd();
  }
  return html.length;
}

/** What a reader would see of text or markup, as a plain string. */
export function text(value: unknown): string {
  if (!(value instanceof Markup)) return string(value);
  const { html } = value;
  let [bare, start] = ["", 0];
  for (let index = nextTag(html, 0); index >= 0; index = nextTag(html, start)) {
    bare += html.slice(start, index);
    start = tagEnd();
    BREAK_HERE.lastIndex = index;
    if (BREAK_HERE.test(html)) bare += " ";
  }
  bare += html.slice(start);
  return unescape((/[\t\r\n]| {2}/.test(bare) ? bare.replace(/[ \t\r\n]+/g, " ") : bare).trim());
}

/** Markup where only text can stand. Most is text that has been escaped, and its spaces are kept. */
export function plainText(markup: Markup): string {
  return ELEMENT.test(markup.html) ? text(markup) : unescape(markup.html);
}

/** As `plainText`, where elements are the data, as in a field for HTML. */
export function source(markup: Markup): string {
  return ELEMENT.test(markup.html) ? markup.html : unescape(markup.html);
}
