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
  if (typeof value === "number") return String(value);
  if (Array.isArray(value)) return value.reduce<string>((all, item) => (item === false ? all : all + escape(item)), "");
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
  const quoted = quotedPlaces(strings);
  let out = strings[0]!;
  values.forEach((value, index) => {
    out += quoted[index]
      ? escape(Array.isArray(value) ? value.join("") : string(value))
      : escape(value === false ? "" : value);
    out += strings[index + 1];
  });
  return new Markup(out);
}

const quotedByTemplate = new WeakMap<TemplateStringsArray, boolean[]>();

/** Whether each value of a template is inside an attribute's quotes. */
function quotedPlaces(strings: TemplateStringsArray): boolean[] {
  let quoted = quotedByTemplate.get(strings);
  if (!quoted) {
    let place = "";
    quoted = strings.map((literal) => /["']/.test((place = placeAfter(literal, place))));
    quotedByTemplate.set(strings, quoted);
  }
  return quoted;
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
