import { html } from "stimulus-polaris/partials";
import { isTree, tagsOf, type Tree } from "../tree.ts";
import { indent, wrap } from "./layout.ts";

/** A snippet as one expression of a Node app. */
export function toTypeScript(snippet: Tree[]): string {
  return snippet.length === 1 ? expression(snippet[0]!) : `html\`\n${indent(snippet.map(inTemplate).join("\n"))}\n\``;
}

function expression(tree: Tree): string {
  if ("$element" in tree) return `html\`${inTemplate(tree)}\``;
  const options = Object.keys(tree.options).length > 0 ? `, ${literal(tree.options)}` : "";
  return `render("${tree.$part}"${options})`;
}

function inTemplate(child: Tree | string): string {
  const quoted = (text: string): string => text.replace(/[`\\]|\$(?=\{)/g, "\\$&");
  if (typeof child === "string") return quoted(String(html`${child}`));
  if ("$part" in child) return `\${${expression(child)}}`;
  const [start, end] = tagsOf(child);
  return quoted(start) + child.children.map(inTemplate).join("") + end;
}

function literal(value: unknown): string {
  if (isTree(value)) return expression(value);
  if (Array.isArray(value)) return wrap("[", value.map(literal), "]");
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return wrap(
    "{ ",
    given.map(([key, entry]) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${literal(entry)}`),
    " }",
  );
}
