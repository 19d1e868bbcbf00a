/** What is certain about a body's output before it runs, so that Node need not read the output to find out. */
import type { Node } from "../ast.ts";

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The body without the whitespace at its ends, if its output always starts and ends with text of its own. */
export function trimmed(body: Node[]): Node[] | undefined {
  const [first, last] = [body.findIndex(writes), body.findLastIndex(writes)];
  if (![body[first], body[last]].every((node) => node?.is === "text" && /\S/.test(node.text))) return undefined;

  return body.map((node, index) => {
    if (node.is !== "text") return node;
    const text = index === first ? node.text.replace(/^[\0- ]+/, "") : node.text;
    return { ...node, text: index === last ? text.replace(/[\0- ]+$/, "") : text };
  });
}

/** Whether a trimmed body is one element, whichever of its branches run. */
export function isOneElement(body: Node[]): boolean {
  const html = outline(body);
  let depth = 0;
  for (const { 0: tag, 1: closing, 2: name, index } of html.matchAll(/<(\/?)([a-z][\w-]*)[^>]*>/g)) {
    if (depth === 0 && index > 0) return false;
    if (!tag.endsWith("/>") && !VOID.test(name!)) depth += closing ? -1 : 1;
    if (depth === 0) return index + tag.length === html.length;
  }
  return false;
}

function writes(node: Node): boolean {
  if (node.is === "if" || node.is === "case") return node.branches.some(({ body }) => body.some(writes));
  if (node.is === "for") return node.body.some(writes);
  return node.is === "text" || node.is === "output" || node.is === "render";
}

/** Every branch once, with a letter for each value. */
function outline(body: Node[]): string {
  const pieces = body.filter(writes).map((node) => {
    if (node.is === "if" || node.is === "case") return node.branches.map((branch) => outline(branch.body)).join("");
    return node.is === "for" ? outline(node.body) : node.is === "text" ? node.text : "x";
  });
  return pieces.join("");
}
