import { html } from "stimulus-polaris/partials";
import { isTree, tagsOf, type Tree } from "../tree.ts";
import { wrap } from "./layout.ts";

/** An example as a Node app would write it. */
export function toTypeScript(tree: Tree): string {
  if ("$element" in tree) return `html\`${inTemplate(tree)}\``;
  const options = Object.keys(tree.options).length > 0 ? `, ${literal(tree.options)}` : "";
  return `render("${tree.$part}"${options})`;
}

function inTemplate(child: Tree | string): string {
  const quoted = (text: string): string => text.replace(/[`\\]|\$(?=\{)/g, "\\$&");
  if (typeof child === "string") return quoted(String(html`${child}`));
  if ("$part" in child) return `\${${toTypeScript(child)}}`;
  const [start, end] = tagsOf(child);
  return quoted(start) + child.children.map(inTemplate).join("") + end;
}

function literal(value: unknown): string {
  if (isTree(value)) return toTypeScript(value);
  if (Array.isArray(value)) return wrap("[", value.map(literal), "]");
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return wrap(
    "{ ",
    given.map(([key, entry]) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${literal(entry)}`),
    " }",
  );
}
