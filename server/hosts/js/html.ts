import { readTemplate, type Attribute, type Part } from "./html-template.ts";
import { escape, Markup, printable } from "./markup.ts";
import { css, percentEncoded, srcset, url, URLS } from "./places.ts";
import { naming, Problem } from "./problem.ts";
import { isList, itemsOf } from "./values.ts";

const templates = new WeakMap<TemplateStringsArray, Part[]>();

/**
 * A template tag that escapes each value for the place where it stands, and joins lists. Between tags `false` prints
 * nothing, so that `${saved && html`…`}` works. Markup inside an attribute is escaped like any other text.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  let parts = templates.get(strings);
  if (!parts) templates.set(strings, (parts = readTemplate(strings)));
  return fill([parts, values]);
}

const fill = naming("html", "a value", ([parts, values]: [Part[], unknown[]]) => {
  let out = "";
  for (const part of parts) {
    if (typeof part === "string") out += part;
    else if ("name" in part) out += attributeValue(part, values);
    else if (part.inTag) out += names(values[part.index]);
    else if (values[part.index] !== false) out += escape(values[part.index]);
  }
  return new Markup(out);
});

/** In a tag and outside a value, text may only be a name, such as `disabled` or `h2`. */
function names(value: unknown): string {
  if (value === false) return "";
  if (isList(value)) return escape(itemsOf(value).map((item) => new Markup(names(item))));
  if (value instanceof Markup) return value.html;

  const text = printable(value);
  if (!/[^\w\s:.@-]|(^|\s)(on[a-z]+|srcdoc)(\s|$)/i.test(text)) return text;
  throw new Problem(`in a tag is ${JSON.stringify(text.slice(0, 60))}, which is not a name. Write name="\${value}".`);
}

function attributeValue({ name, quoted, literals, index }: Attribute, values: unknown[]): string {
  const first = values[index];
  if (!quoted && first instanceof Markup && literals.length === 2 && /^("[^"]*"|'[^']*')$/.test(first.html))
    return literals.join(first.html);

  let [out, plain, written] = [literals[0]!, literals[0]!, literals[0]!];
  for (let hole = 1; hole < literals.length; hole++) {
    const [value, after] = [values[index + hole - 1], literals[hole]!];
    let text = isList(value) ? itemsOf(value).map(printable).join("") : printable(value);
    if (name === "style" && !(value instanceof Markup)) text = inStyle(text, written);
    // A value with no descriptor after it may be a whole list of files.
    if (name.endsWith("srcset") && !(/^\s*(,|$)/.test(after) && isSrcset(text))) text = srcset(text);
    out += escape(text) + after;
    plain += text + after;
    written += `_${after}`;
  }

  // A name that is itself a value may be any name. A scheme that the template spells out is its author's.
  const isAddress = (URLS.test(name) || name === "") && !literals[0]!.includes(":");
  if (isAddress && url(plain) !== plain) out = url(plain);
  return quoted ? out : `"${out.replaceAll('"', "&quot;")}"`;
}

/** `written` is the style before the text, without its values. Where a declaration starts, the text is declarations. */
function inStyle(text: string, written: string): string {
  if (/url\([^)]*$/i.test(written)) return text.replace(/[\0- "'()\\]/g, percentEncoded);
  return /:[^;]*$/.test(written) ? css(text) : text;
}

function isSrcset(text: string): boolean {
  return text.split(/,\s|(?<=\d[wx]),/).every((file) => /^\S+(\s+[\d.]+[wx])?$/.test(file.trim()));
}
