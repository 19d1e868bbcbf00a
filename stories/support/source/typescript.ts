import { html } from "stimulus-polaris/partials";
import { isBranch, isField, isLoop, loopsOf } from "../records.ts";
import { isTree, tagsOf, type Tree } from "../tree.ts";
import { indent, wrap } from "./layout.ts";
import { SAMPLES } from "./template.ts";

/** A snippet as one expression of a Node app, after any records that it loops over. */
export function toTypeScript(snippet: Tree[]): string {
  const samples = loopsOf(snippet).map(({ $each, records }) => `const ${$each} = ${literal(records)};`);
  const body =
    snippet.length === 1 ? expression(snippet[0]!) : `html\`\n${indent(snippet.map(inTemplate).join("\n"))}\n\``;
  return samples.length > 0 ? [`// ${SAMPLES}`, ...samples, "", body].join("\n") : body;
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
  if (isField(value)) return `${value.of}.${value.$field}`;
  if (isBranch(value)) return `${literal(value.$if)}\n${indent(`? ${literal(value.yes)}\n: ${literal(value.no)}`)}`;
  if (isLoop(value)) return `${value.$each}.map((${value.item}) => ${literal(value.body).replace(/^\{[^]*/, "($&)")})`;
  if (Array.isArray(value))
    return wrap(
      "[",
      value.map((item) => (isLoop(item) ? "..." : "") + literal(item)),
      "]",
    );
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return wrap(
    "{ ",
    given.map(([key, entry]) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${literal(entry)}`),
    " }",
  );
}
