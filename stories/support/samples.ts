import { element, part, scaffold, type Part, type Tree } from "./tree.ts";

/** A picture that needs no network. */
export function picture(color = "#91d0ff", width = 120, height = 120): string {
  const shapes = `<rect width="${width}" height="${height}" fill="${color}"/><circle cx="50%" cy="50%" r="${Math.min(width, height) / 4}" fill="#fff"/>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`)}`;
}

/** A coloured block that shows where a layout puts its children. */
export function placeholder(label: string, style = ""): Tree {
  return element("div", { style: `background: #d5ebff; color: #003a5a; padding: 8px; ${style}` }, label);
}

/** Shows variations side by side: `within: beside(part("badge", …), …)`. */
export function beside(...others: Tree[]): (first: Tree) => Tree {
  return (first) => scaffold(part("inline_stack", { gap: "300", block_align: "center", content: [first, ...others] }));
}

/** Shows variations below each other. */
export function above(...others: Tree[]): (first: Tree) => Tree {
  return (first) => scaffold(part("block_stack", { gap: "300", content: [first, ...others] }));
}

/** A white ground for an example. */
export function inCard(content: Tree): Tree {
  return scaffold(part("card", { content }));
}

/** A list's options, with its id in front of its rows' ids, because a docs page shows many lists of the same records. */
export function withOwnIds<const Options extends { content?: unknown }>(
  id: string,
  options: Options,
): Options & { id: string } {
  const rename = (row: Part): Part => ({ ...row, options: { ...row.options, id: `${id}-${String(row.options.id)}` } });
  return { ...options, id, content: (options.content as Part[]).map(rename) };
}
