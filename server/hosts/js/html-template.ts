/** Finds the place in the HTML where each value of an `html` template stands. */

/** An attribute's value with values in it: `index` is that of the first, and `literals` are the text around them. */
export interface Attribute {
  name: string;
  quoted: boolean;
  literals: string[];
  index: number;
}

export type Part = string | Attribute | { index: number; inTag: boolean };

/** Stands for a value. HTML does not allow this character. */
const HOLE = "\0";
const INSIDE = /(?:=\s*"[^"]*(?:"|$)|=\s*'[^']*(?:'|$)|[^>])*/.source;
const RAW_TEXT = String.raw`(?:[^]*?(?=</\2)|[^]*)`;
/** A comment, or a start tag and any text after it in which tags do not count. */
const TAG = new RegExp(
  `<!--[^]*?-->|(<(script|style|textarea)\\b${INSIDE})${RAW_TEXT}|(</?[a-z${HOLE}]${INSIDE})`,
  "gi",
);
const ASSIGNMENT = /([^\s"'<>/=]*)(\s*=\s*)(?:"([^"]*)|'([^']*)|([^\s>]*?)(?=\/?$|\s))["']?/g;
/** A template of attributes alone, which another template puts in a tag. */
const ONLY_ATTRIBUTES = /^\s*[\w:.@-]+=("[^"]*"|'[^']*')(\s+[\w:.@-]+(=("[^"]*"|'[^']*'))?)*\s*$/;

/** The name that an attribute is escaped by: none if it is itself a value, and `src` for an object's `data`. */
function kindOf(name: string, tag: string): string {
  if (name.endsWith(HOLE)) return "";
  return name === "data" && /^<object\s/i.test(tag) ? "src" : name;
}

export function readTemplate(strings: readonly string[]): Part[] {
  const source = strings.map((literal) => literal.replaceAll(HOLE, "\ufffd")).join(HOLE);
  const parts: Part[] = [];
  let [at, index] = [0, 0];

  const readTo = (end: number, inTag: boolean): void => {
    const [first, ...others] = source.slice(at, (at = end)).split(HOLE);
    parts.push(first!, ...others.flatMap((literal) => [{ index: index++, inTag }, literal]));
  };

  const readTag = (start: number, tag: string): void => {
    readTo(start, false);
    for (const found of tag.matchAll(ASSIGNMENT)) {
      const [, name = "", equals = "", double, single, bare] = found;
      const [value, quoted] = [double ?? single ?? bare!, bare === undefined];
      const literals = value.split(HOLE);
      if (literals.length === 1) continue;
      readTo(start + found.index + name.length + equals.length + (quoted ? 1 : 0), true);
      parts.push({ name: kindOf(name.toLowerCase(), tag), quoted, literals, index });
      [at, index] = [at + value.length, index + literals.length - 1];
    }
    readTo(start + tag.length, true);
  };

  if (ONLY_ATTRIBUTES.test(source)) readTag(0, source);
  else for (const found of source.matchAll(TAG)) readTag(found.index, found[1] ?? found[3] ?? "");
  readTo(source.length, false);
  return parts.filter(Boolean);
}
