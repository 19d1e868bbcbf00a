import type { Node } from "../ast.ts";

const LAYOUT = /\s*\n\s*/g;

/** Drops the indentation of a template where that changes nothing on the page, so that Node writes less. */
export function compactWhitespace(body: Node[]): Node[] {
  const nodes = collapse(moveSpacesIntoBranches(body), true).nodes;
  const last = nodes.at(-1);
  return last?.is === "text" && last.text === "\n" ? nodes.slice(0, -1) : nodes;
}

/** In a tag, a condition on a line of its own takes its separating space along, so a false one leaves nothing. */
function moveSpacesIntoBranches(body: Node[]): Node[] {
  const nodes = body.filter(({ is }) => is !== "comment").map((node) => ({ ...node }));
  nodes.forEach((node, index) => {
    const [before, after] = [nodes[index - 1], nodes[index + 1]];
    if (node.is !== "if" || before?.is !== "text" || after?.is !== "text" || !before.inTag) return;
    if (!/\n\s*$/.test(before.text) || !/^(\s*\n|[">])/.test(after.text)) return;

    before.text = before.text.trimEnd();
    const space: Node = { is: "text", text: "\n", inTag: true };
    node.branches = node.branches.map(({ condition, body }) => {
      const moved = moveSpacesIntoBranches(body);
      const last = moved.at(-1);
      const inner = last?.is === "text" ? moved.with(-1, { ...last, text: last.text.replace(/\s*\n\s*$/, "") }) : moved;
      const [first] = inner;
      return { condition, body: first?.is === "text" && /^\s*\n/.test(first.text) ? inner : [space, ...inner] };
    });
  });
  return nodes;
}

/** `spaced` says that every path to this point has just written whitespace. */
function collapse(body: Node[], spacedAtStart: boolean): { nodes: Node[]; spaced: boolean } {
  let spaced = spacedAtStart;
  const nested = (inner: Node[], start: boolean): ReturnType<typeof collapse> =>
    collapse(moveSpacesIntoBranches(inner), start);

  const nodes = body.flatMap((node): Node | Node[] => {
    if (node.is === "text") {
      const layout = spaced ? node.text.replace(/^\s*\n\s*/, "") : node.text;
      const text = node.inTag
        ? layout.replace(/\s*\n\s*(?=[">])|(?<==")\s*\n\s*/g, "").replace(LAYOUT, " ")
        : layout.replace(LAYOUT, "\n");
      if (text) spaced = /\s$/.test(text);
      return text ? { ...node, text } : [];
    }
    if (node.is === "if" || node.is === "case") {
      const results = node.branches.map((branch) => nested(branch.body, spaced));
      const exhaustive = node.branches.some(
        (branch) => !("condition" in branch && branch.condition) && !("values" in branch && branch.values),
      );
      spaced = (spaced || exhaustive) && results.every((result) => result.spaced);
      return { ...node, branches: node.branches.map((branch, index) => ({ ...branch, body: results[index]!.nodes })) };
    }
    if (node.is === "for") {
      spaced &&= nested(node.body, false).spaced;
      return { ...node, body: nested(node.body, spaced).nodes };
    }
    if (node.is === "output" || node.is === "render") spaced = false;
    return node;
  });
  return { nodes, spaced };
}
