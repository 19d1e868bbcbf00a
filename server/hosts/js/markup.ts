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

/** The HTML for a value: markup as it is, lists joined, nothing for null and undefined, and the rest escaped. */
export function escape(value: unknown): string {
  if (typeof value === "string")
    return SPECIAL.test(value) ? value.replace(/[&<>"']/g, (found) => ENTITIES[found]!) : value;
  if (value instanceof Markup) return value.html;
  if (Array.isArray(value)) return value.map((item) => (item === false ? "" : escape(item))).join("");
  return value === null || value === undefined ? "" : escape(string(value));
}

/** A value as a plain string. Markup becomes its source, so that it is escaped when printed. */
export function string(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- an object decides its own text
  return typeof value === "string" ? value : String(value ?? "");
}

/** Marks HTML that you trust as safe. Never pass it text from a user. */
export function raw(trusted: string): Markup {
  return new Markup(trusted);
}

/**
 * A template tag that escapes what it interpolates and joins arrays. `false` prints nothing, so that
 * `${saved && html`…`}` works, and markup inside a quoted attribute is escaped like any other text.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  let out = strings[0]!;
  let place = placeAfter(out, "");
  values.forEach((value, index) => {
    const quoted = place === '"' || place === "'";
    out += quoted
      ? escape(Array.isArray(value) ? value.join("") : string(value))
      : escape(value === false ? "" : value);
    out += strings[index + 1];
    place = placeAfter(strings[index + 1]!, place);
  });
  return new Markup(out);
}

/** Where literal HTML ends: `""` between tags, `<` in a tag, or the quote of the attribute that it is in. */
function placeAfter(literal: string, start: string): string {
  let place = start;
  for (const [mark] of literal.matchAll(/<(?=[a-z]|$)|[>"']/gi)) {
    if (place === "") place = mark === "<" ? mark : "";
    else if (place === "<") place = mark === ">" ? "" : mark;
    else if (mark === place) place = "<";
  }
  return place;
}
