/** Breaks the long lines of a compiled template inside its tags, where a line break changes no output. */
import { wrapHtml } from "./wrap-html.ts";

const WIDTH = 120;
/** A tag that is shorter stays whole: breaking it would gain little. */
const SHORTEST = 50;
const CAPTURE = /^( *)(<% \w+ = polaris\.capture do %>|\{% set [\w.]+ %\})(.+)(<% end %>|\{% endset %\}.*)$/gm;

export interface Syntax {
  /** Matches a tag, with its opening mark, its code and its closing mark as groups. */
  tag: RegExp;
  /** The operators after which a line may end, loosest first. */
  operators: string[];
  /** Whether a string may hold code, as `#{…}`. */
  interpolates?: boolean;
}

export function wrapTemplate(template: string, syntax: Syntax): string {
  return wrapHtml(template.replace(CAPTURE, openCapture), syntax.tag)
    .split("\n")
    .map((line) => wrapLine(line, /^ */.exec(line)![0], syntax))
    .join("\n");
}

/** A capture is trimmed, so its body may have a line of its own. */
function openCapture(line: string, indent: string, start: string, body: string, end: string): string {
  return line.length <= WIDTH ? line : [start, `  ${body}`, end].map((part) => indent + part).join("\n");
}

/** Breaks the longest tag, and then what stands before and after it. */
function wrapLine(line: string, indent: string, syntax: Syntax): string {
  if (line.length <= WIDTH) return line;
  const [tag] = [...line.matchAll(syntax.tag)].sort((a, b) => b[0].length - a[0].length);
  if (!tag || tag[0].length < SHORTEST) return line;

  const [whole, open = "", code = "", close = ""] = tag;
  const broken = new Layout(syntax).break(code, indent, open.length + 1);
  if (broken === code) return line;
  const lines = `${line.slice(0, tag.index)}${open} ${broken} ${close}${line.slice(tag.index + whole.length)}`.split(
    "\n",
  );
  return lines.map((part, index) => (index % (lines.length - 1) ? part : wrapLine(part, indent, syntax))).join("\n");
}

class Layout {
  readonly #syntax: Syntax;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** Breaks code after its loosest operator, or else inside its longest brackets. `used` is what precedes it on its line. */
  break(code: string, indent: string, used = 0): string {
    const inner = `${indent}  `;
    const outline = this.#outline(code);
    const [group] = [...outline.matchAll(/[([{]_+[)\]}]/g)].sort((a, b) => b[0].length - a[0].length);
    const operator = this.#syntax.operators.find((mark) => outline.includes(` ${mark} `));
    if (operator) {
      const parts = this.#split(code, ` ${operator} `);
      return this.#fill(parts, ` ${operator}`, inner, used).trimStart();
    }
    if (!group) return code;

    const [start, end] = [group.index + 1, group.index + group[0].length - 1];
    const content = code.slice(start, end).trim();
    // A Ruby block's parameters stay beside its brace.
    if (content.startsWith("|")) return code;
    const items = this.#split(content, ", ");
    // A lone object or list shares the line of the call that takes it.
    const hugs = items.length === 1 && /^[[{]_+[\]}]$/.test(this.#outline(content));
    const body = hugs ? this.break(content, indent) : `\n${this.#fill(items, ",", inner)}\n${indent}`;
    return code.slice(0, start) + body + code.slice(end);
  }

  /** Short parts share a line. One that is long stands alone, and is broken if it still does not fit. */
  #fill(parts: string[], separator: string, indent: string, used = 0): string {
    const lines: string[] = [];
    let open = false;
    parts.forEach((part, index) => {
      const end = index < parts.length - 1 ? separator : "";
      const short = part.length < SHORTEST;
      const last = lines.at(-1) ?? "";
      const taken = lines.length === 1 ? used : 0;
      if (open && short && taken + last.length + part.length + end.length < WIDTH - 20) {
        lines.splice(-1, 1, `${last} ${part}${end}`);
      } else {
        const fits = indent.length + (index ? 0 : used) + part.length + end.length <= WIDTH;
        lines.push(indent + (fits ? part : this.break(part, indent)) + end);
      }
      open = short;
    });
    return lines.join("\n");
  }

  #split(code: string, separator: string): string[] {
    let start = 0;
    return this.#outline(code)
      .split(separator)
      .map(({ length }) => code.slice(start, (start += length + separator.length) - separator.length));
  }

  /** The code with what is inside brackets and strings blanked out, letter for letter. */
  #outline(code: string): string {
    const closers: string[] = [];
    let outline = "";
    for (let at = 0; at < code.length; at++) {
      const [mark, closer] = [code[at]!, closers.at(-1)];
      const before = closers.length;
      if (mark === closer) closers.pop();
      else if (closer !== '"' && closer !== "'") {
        const opened = { "(": ")", "[": "]", "{": "}", '"': '"', "'": "'" }[mark];
        if (opened) closers.push(opened);
      } else if (mark === "\\" || (this.#syntax.interpolates && code.startsWith("#{", at))) {
        if (mark === "#") closers.push("}");
        outline += "_";
        at++;
      }
      outline += before > 0 && closers.length > 0 ? "_" : mark;
    }
    return outline;
  }
}

/** A comment. Its text is broken between words, unless it has lines already. */
export function comment(open: string, text: string, close: string): string {
  if (text.includes("\n")) return `${open} ${text}${close}`;
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 10}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return `${open} ${lines.join(`\n${" ".repeat(open.length + 1)}`)} ${close}`;
}
