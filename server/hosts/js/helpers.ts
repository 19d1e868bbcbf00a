/**
 * What compiled partials call. Each name is a filter's, and each host language has the same set. Those that need icons,
 * messages or types are in whole.ts and in single.ts.
 */
import { iconNames } from "#generated/names";
import { figure, limits } from "../../limits.ts";
import { escape, Markup, OneElement, Sequence, string } from "./markup.ts";
import { css } from "./places.ts";
import { isRecord } from "./values.ts";

export { with_attributes } from "./attributes.ts";
export { escape, raw, string } from "./markup.ts";
export { css, srcset, url } from "./places.ts";
export { children, has_class, text } from "./tags.ts";
export { fieldsOf, json } from "./values.ts";

export const element = (html: string): Markup => new OneElement(html);

/** V8 keeps a joined string as a tree of its pieces, until a character of it is read. */
export function flat(html: string): string {
  return html.charCodeAt(0) >= 0 ? html : "";
}

export function present(value: unknown): boolean {
  if (value === undefined || value === null || value === false) return false;
  if (typeof value === "string") return hasInk(value);
  if (value instanceof OneElement || (value instanceof Sequence && value.elements?.length)) return true;
  if (value instanceof Block) return !value.blank;
  if (value instanceof Markup) return hasInk(value.html);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return typeof value !== "object" || Object.keys(value).length > 0;
}

function hasInk(text: string): boolean {
  const first = text.length > 0 ? text.charCodeAt(0) : 0;
  return (first > 32 && first < 127) || /\S/.test(text);
}

export function kind(value: unknown): string {
  if (value === undefined || value === null) return "nil";
  if (value instanceof Markup) return "markup";
  return Array.isArray(value) ? "list" : typeof value;
}

/** A block's output. V8 copies a joined string as soon as it is read, so this notes what `present` would look for. */
class Block extends Markup {
  readonly #blank: boolean;

  constructor(pieces: Piece[]) {
    super(pieces.reduce<string>((all, piece) => all + (typeof piece === "string" ? piece : piece.html), ""));
    this.#blank = !pieces.some(present);
  }

  get blank(): boolean {
    return this.#blank;
  }
}

/** HTML, or markup that is known to have no whitespace at its ends. `trim` need not read that, and so copy it. */
type Piece = string | Markup;

export const piece = (value: unknown): Piece =>
  value instanceof OneElement || (value instanceof Block && !value.blank) ? value : escape(value);

/** Joins pieces without the whitespace at either end. `String#trim` would also take no-break spaces, which are content. */
export function trim(pieces: Piece[]): Markup {
  let [first, last] = [0, pieces.length - 1];
  while (first <= last && !(pieces[first] = trimStart(pieces[first]!))) first++;
  while (first <= last && !(pieces[last] = trimEnd(pieces[last]!))) last--;
  return new Block(pieces);
}

function trimStart(html: Piece): Piece {
  if (typeof html !== "string") return html;
  let start = 0;
  while (html.charCodeAt(start) <= 32) start++;
  return html.slice(start);
}

function trimEnd(html: Piece): Piece {
  if (typeof html !== "string") return html;
  let end = html.length;
  while (html.charCodeAt(end - 1) <= 32) end--;
  return html.slice(0, end);
}

export const upcase_first = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
export const split = (whole: string, separator: string): string[] => (separator ? whole.split(separator) : [...whole]);
export const replace = (whole: string, from: string, to: string): string =>
  whole.includes(from) ? whole.split(from).join(to) : whole;
export const modulo = (a: number, b: number): number => a - b * Math.floor(a / b);

/** Puts the members of each group in its place. */
export const flatten = (items: Record<string, unknown>[], name: string): unknown[] =>
  items.flatMap((item) => item[name] ?? item);

/** Where each text first stands in a list, so that a loop need not search the list. */
export function positions(items: unknown[]): Map<string, number> {
  const found = new Map<string, number>();
  items.forEach((item, index) => found.has(string(item)) || item === undefined || found.set(string(item), index));
  return found;
}

export function range(from: number, to: number): number[] {
  if (to - from < limits.repeats) return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  throw new RangeError(`Polaris: a count of ${to} is over the limit of ${figure(limits.repeats)} repeats.`);
}

/** The XOR of each character's first UTF-16 unit, by which Polaris gives a name its avatar colour. */
export const xor_hash = (name: string): number => [...name].reduce((hash, letter) => hash ^ letter.charCodeAt(0), 0);

export const is_icon = (name: string): boolean => iconNames.has(name);

const randomLetters = (): string =>
  Math.floor(Math.random() * 36 ** 5)
    .toString(36)
    .padStart(5, "0");

/** The given id, or one that follows from a field's name and value, or a random one. */
export function unique_id(id: unknown, prefix: string, name?: unknown, value?: unknown): string {
  if (present(id)) return string(id);
  if (!present(name)) return `polaris-auto-${randomLetters()}${randomLetters()}`;

  const slug = (part: unknown): string =>
    string(part)
      .replace(/[^\w\]]/gu, (mark) => (mark === "[" ? "-" : `--${mark.codePointAt(0)!.toString(16)}-`))
      .replaceAll("]", "");
  return `polaris-${prefix}-${slug(name)}${value === undefined ? "" : `__${slug(value)}`}`;
}

/** Custom properties for a value that may differ by breakpoint, such as `--pc-box-padding-xs:var(--p-space-400);`. */
export function responsive(value: unknown, property: string, tokenGroup?: string): string {
  const declare = (breakpoint: string, entry: unknown): string =>
    present(entry)
      ? `${property}-${breakpoint}:${tokenGroup ? `var(--p-${tokenGroup}-${string(entry)})` : css(entry)};`
      : "";
  if (!isRecord(value)) return declare("xs", value);
  return Object.entries(value)
    .map(([breakpoint, entry]) => declare(breakpoint, entry))
    .join("");
}
