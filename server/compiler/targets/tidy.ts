/** Rewrites what the partial language spells out into what the engines have a shorter form for. */
import type { Expression, Node } from "../ast.ts";
import { unite } from "../scope.ts";

type Assign = Extract<Node, { is: "assign" }>;

/** An assignment, and an `if` that only assigns the same variable again, become one choice between two values. */
export function tidy(body: Node[]): Node[] {
  const nodes = body.map(tidyInside);
  for (let at = 0; at < nodes.length; at++) {
    const [first, gap, next] = nodes.slice(at, at + 3);
    if (first?.is !== "assign" || !isSpace(gap) || next?.is !== "if" || next.branches.length > 1) continue;

    const { condition, body: inner } = next.branches[0]!;
    const [second, ...others] = inner.filter((node) => !isSpace(node));
    if (second?.is !== "assign" || second.name !== first.name || others.length > 0 || !condition) continue;
    if (![condition, second.value].some((value) => mentions(value, first.name)))
      nodes.splice(at, 3, choice(condition, second, first));
  }
  return nodes;
}

function tidyInside(node: Node): Node {
  const literal = node.is === "output" && node.value.is === "literal" ? node.value.value : undefined;
  // A drawing's data, which needs no escaping.
  if (typeof literal === "string" && /^[\w .,-]+$/.test(literal)) return { is: "text", text: literal, inTag: false };
  if ("branches" in node)
    return { ...node, branches: node.branches.map((branch) => ({ ...branch, body: tidy(branch.body) })) };
  return "body" in node && node.body ? { ...node, body: tidy(node.body) } : node;
}

function choice(condition: Expression, { name, value }: Assign, otherwise: Assign): Assign {
  const args = [value, otherwise.value];
  const typed = { type: unite(args.map(({ type }) => type)), optional: args.some(({ optional }) => optional) };
  return { is: "assign", name, value: { is: "filter", name: "choose", input: condition, args, ...typed } };
}

function isSpace(node?: Node): boolean {
  return node?.is === "text" && node.text.trim() === "";
}

function mentions(value: Expression, name: string): boolean {
  const withoutTypes = JSON.stringify(value, (key, inner: unknown) => (key === "type" ? undefined : inner));
  return withoutTypes.includes(`"is":"variable","name":"${name}"`);
}
