import type { Branch, Expression, Node, Partial } from "./ast.ts";

/**
 * The partials that can end up in one's output. These are fewer than the ones that its template leads to: a menu
 * that renders `action_list` without `allow_filtering` never shows that list's `text_field`.
 */
export function reachOf(root: Partial, partials: Partial[]): string[] {
  const calls = new Set<string>();
  const reached = new Set<string>();

  function enter({ name, options, body }: Partial, given?: string[]): void {
    const call = `${name}(${given?.join() ?? "*"})`;
    if (calls.has(call)) return;
    calls.add(call);
    reached.add(name);

    const unset = Object.entries(options.fields).filter(
      ([key, field]) => given?.includes(key) === false && !("default" in field),
    );
    const absent = new Set(unset.map(([key]) => key));
    for (const node of nodesIn(body, new Set()))
      if (node.is === "assign" || node.is === "capture") absent.delete(node.name);

    for (const node of nodesIn(body, absent)) {
      if (node.is !== "render") continue;
      const passed = [...node.options.map(([key]) => key), ...(node.body ? ["content"] : [])];
      enter(
        partials.find((partial) => partial.name === node.partial)!,
        node.spread ? undefined : passed,
      );
    }
  }

  enter(root);
  return [...reached];
}

/** Every node that can run while these variables are nil. */
function nodesIn(body: Node[], absent: Set<string>): Node[] {
  return body.flatMap((node) => {
    const branches: Branch[] = "branches" in node ? node.branches : [{ body: ("body" in node && node.body) || [] }];
    const live = branches.filter(({ condition }) => !condition || !fails(condition, absent));
    return [node, ...live.flatMap((branch) => nodesIn(branch.body, absent))];
  });
}

/** Whether a condition is false whenever these variables are nil. */
function fails(condition: Expression, absent: Set<string>): boolean {
  if (condition.is === "variable") return absent.has(condition.name);
  if (condition.is === "present") return fails(condition.of, absent);
  if (condition.is !== "logic") return false;

  const [left, right] = [fails(condition.left, absent), fails(condition.right, absent)];
  return condition.operator === "and" ? left || right : left && right;
}
