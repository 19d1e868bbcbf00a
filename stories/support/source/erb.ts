import { html } from "stimulus-polaris/partials";
import { blockOf, isTree, partsOf, tagsOf, type Tree } from "../tree.ts";
import { indent, wrap } from "./layout.ts";

const quote = (text: string): string =>
  JSON.stringify(text)
    .replace(/#(?=[{$@])/g, "\\#")
    .replaceAll("%>", "%\\>");

/** An example as a Rails view would write it. The engine tests run this very text. */
export function toErb(tree: Tree | string): string {
  if (typeof tree === "string") return String(html`${tree}`);
  if ("$element" in tree) {
    const [start, end] = tagsOf(tree);
    return start + tree.children.map(toErb).join("") + end;
  }

  const block = blockOf(tree);
  if (!block) return `<%= ${call(tree.$part, tree.options)} %>`;
  return `<%= ${call(tree.$part, { ...tree.options, content: undefined })} do %>\n${indent(block.map(toErb).join("\n"))}\n<% end %>`;
}

function call(name: string, options: Record<string, unknown>): string {
  const given = pairs(options);
  return given.length === 0 ? `polaris_${name}` : wrap(`polaris_${name}(`, given, ")");
}

function ruby(value: unknown): string {
  if (value === null || value === undefined) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return wrap("[", value.map(ruby), "]");
  if (!isTree(value)) return wrap("{ ", pairs(value), " }");
  if ("$part" in value) {
    const block = blockOf(value);
    if (!block || block.length === 1) return call(value.$part, value.options);
    return `${call(value.$part, { ...value.options, content: undefined })} { safe_join(${ruby(block)}, " ") }`;
  }

  const attributes = wrap("{ ", pairs(value.attributes), " }");
  if (!tagsOf(value)[1]) return `tag(${quote(value.$element)}, ${attributes})`;
  const single = value.children.length === 1 && partsOf(value).length <= 1;
  const children = single ? ruby(value.children[0]) : `safe_join(${ruby(value.children)})`;
  return wrap("content_tag(", [quote(value.$element), children, attributes], ")");
}

function pairs(object: object): string[] {
  return Object.entries(object).flatMap(([key, value]) =>
    value === undefined ? [] : `${/^\w+$/.test(key) ? key : quote(key)}: ${ruby(value)}`,
  );
}
