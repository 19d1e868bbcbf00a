/** What is certain about a body before it runs, which saves Node from reading its output and copying its lists. */
import type { Expression, Node } from "../ast.ts";

export type Filter = Extract<Expression, { is: "filter" }>;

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

/** Whether a node is `assign list = list | push: item`, or the same with `concat`. */
export function isGrowing(node: Node): node is Extract<Node, { is: "assign" }> & { value: Filter } {
  if (node.is !== "assign" || node.value.is !== "filter" || !["push", "concat"].includes(node.value.name)) return false;
  const { input } = node.value;
  const list = input.is === "filter" && input.name === "list" ? input.input : input;
  return list.is === "variable" && list.name === node.name;
}

export function growingIn(body: Node[] = []): string[] {
  return body.flatMap((node) => {
    if (node.is === "if" || node.is === "case") return node.branches.flatMap((branch) => growingIn(branch.body));
    if (node.is === "for" || node.is === "capture" || node.is === "render") return growingIn(node.body);
    return isGrowing(node) ? node.name : [];
  });
}

export function writes(node: Node): boolean {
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
