import { deeper } from "./problem.ts";
import { isList, itemsOf, textOf, wrong } from "./values.ts";

/** HTML that is safe to print as it is. `String(markup)` is the HTML. */
export class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }

  toString(): string {
    return this.html;
  }

  toJSON(): string {
    return this.html;
  }
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const SPECIAL = /[&<>"']/;

/** JavaScript has no table of HTML's named characters. These are the ones that running text uses. */
const NAMED = new Map(
  Object.entries({
    ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", ndash: "–", mdash: "—", hellip: "…" },
    ...{ lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", laquo: "«", raquo: "»", middot: "·", bull: "•", times: "×" },
    ...{ copy: "©", reg: "®", trade: "™", deg: "°", euro: "€", pound: "£", yen: "¥", cent: "¢", larr: "←", rarr: "→" },
  }),
);

/** The HTML for a value: markup as it is, lists joined, nothing for null and undefined, and the rest escaped. */
export function escape(value: unknown, depth = 0): string {
  if (typeof value === "string")
    return SPECIAL.test(value) ? value.replace(/[&<>"']/g, (found) => ENTITIES[found]!) : value;
  if (value instanceof Markup) return value.html;
  if (typeof value === "number") return String(value);
  if (value === null || value === undefined) return "";
  if (!isList(value)) return escape(printable(value));

  const inside = deeper(depth);
  return itemsOf(value).reduce<string>((all, item) => (item === false ? all : all + escape(item, inside)), "");
}

export function unescape(html: string): string {
  return html.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, number?: string, name?: string) => {
    const point = Number(`0${number}`);
    return name ? (NAMED.get(name) ?? entity) : point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

/** A value as a plain string. Markup becomes its source, so that it is escaped when printed. */
export function string(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- an object decides its own text
  return typeof value === "string" ? value : String(value ?? "");
}

/** As `string`, for a value that no option check has seen: an object with no text of its own is refused. */
export function printable(value: unknown): string {
  if (typeof value === "object" && value !== null && textOf(value) === undefined) wrong("text", value);
  return string(value);
}

/** Marks HTML that you trust as safe. Never pass it text from a user. */
export function raw(trusted: string): Markup {
  return new Markup(trusted);
}
