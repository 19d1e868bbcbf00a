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

/** Markup that is known to be one element, as most partials' is. */
export class OneElement extends Markup {}

/** Markup joined from a list. It keeps the items if each is one element, so that a parent need not cut them out again. */
export class Sequence extends Markup {
  readonly #elements: Markup[] | undefined;

  constructor(items: unknown[]) {
    let html = "";
    let elements: Markup[] | undefined = [];
    for (const item of items) {
      html += escape(item);
      const inner = item instanceof Sequence && item.#elements;
      if (item instanceof OneElement) elements?.push(item);
      else if (inner) for (const element of inner) elements?.push(element);
      else if (typeof item === "string" ? /\S/.test(item) : item !== undefined) elements = undefined;
    }
    super(html);
    this.#elements = elements;
  }

  get elements(): readonly Markup[] | undefined {
    return this.#elements;
  }
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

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
    return hasSpecial(value) ? value.replace(/[&<>"']/g, (found) => ENTITIES[found]!) : value;
  if (value instanceof Markup) return value.html;
  if (typeof value === "number") return String(value);
  if (value === null || value === undefined) return "";
  if (!isList(value)) return escape(printable(value));

  const inside = deeper(depth);
  return itemsOf(value).reduce<string>((all, item) => (item === false ? all : all + escape(item, inside)), "");
}

/** Most text is short, and a loop has read it before a regular expression has started. */
function hasSpecial(text: string): boolean {
  if (text.length > 12) return /[&<>"']/.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 34 || code === 38 || code === 39 || code === 60 || code === 62) return true;
  }
  return false;
}

export function unescape(html: string): string {
  if (!html.includes("&")) return html;
  return html.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, number?: string, name?: string) => {
    const point = Number(`0${number}`);
    return name ? (NAMED.get(name) ?? entity) : point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

/** A value as a plain string. Markup becomes its source, so that it is escaped when printed. */
export function string(value: unknown): string {
  if (value instanceof Markup) return value.html;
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
