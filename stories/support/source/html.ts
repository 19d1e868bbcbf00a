import { toMarkup, VOID_ELEMENTS, type Tree } from "../tree.ts";

const TOKEN = /<(textarea|pre)\b[^]*?<\/\1>|<(\/?)([a-z][\w-]*)(?:"[^"]*"|[^">])*?(\/?)>|\s*\n\s*/g;

/** An example's HTML, indented. Lines break only where there is whitespace already, so the page looks the same. */
export function toHtml(tree: Tree, locale?: string): string {
  let depth = 0;
  return String(toMarkup(tree, locale)).replace(
    TOKEN,
    (token, verbatim?: string, closing?: string, name?: string, selfClosing?: string, at = 0, whole = "") => {
      if (verbatim) return token;
      if (!name) {
        const closes = (whole as string).startsWith("</", (at as number) + token.length);
        return `\n${"  ".repeat(Math.max(0, depth - Number(closes)))}`;
      }
      if (!selfClosing && !VOID_ELEMENTS.test(name)) depth += closing ? -1 : 1;
      return token.replace(/ (class|style)=" ?([^"]*)"/g, (_, key: string, value: string) =>
        value ? ` ${key}="${value}"` : "",
      );
    },
  );
}
