import { element, type Tree } from "./tree.ts";

/** A story's `within` that shows more variations below its own. */
export function stacked(...others: Tree[]): (first: Tree) => Tree {
  return (first) =>
    element(
      "div",
      { style: "display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px" },
      ...[first, ...others].map((tree) => element("div", {}, tree)),
    );
}
