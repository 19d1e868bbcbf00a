import { html } from "stimulus-polaris/partials";
import type { Tree } from "../tree.ts";
import { around, wrap } from "./layout.ts";
import { writeTemplate, type Call, type Dialect } from "./template.ts";

const quote = (text: string): string =>
  JSON.stringify(text)
    .replace(/#(?=[{$@])/g, "\\#")
    .replaceAll("%>", "%\\>");

const key = (name: string): string => (/^\w+$/.test(name) ? name : quote(name));

function call({ name, text, options }: Call): string {
  const given = [...(text ? [text] : []), ...options.map((pair) => pair.join(": "))];
  return given.length === 0 ? name : wrap(`${name}(`, given, ")");
}

/** A view leaves out the parentheses of a call that fits on a line. */
const statement = (given: Call): string => call(given).replace(/^(\w+)\(([^\n]*)\)$/, "$1 $2");

const isWord = (item: unknown): item is string => typeof item === "string" && /^\w+$/.test(item);

const erb: Dialect = {
  nil: "nil",
  text: (text) => String(html`${text}`),
  quote,
  key,
  list: (items) =>
    items.length > 1 && items.length <= 8 && items.every(isWord) ? `%w[${items.join(" ")}]` : undefined,
  call,
  print: (given) => `<%= ${statement(given)} %>`,
  block: (given) => [`<%= ${statement(given)} do %>`, "<% end %>"],
  capture: (variable) => [`<% ${variable} = capture do %>`, "<% end %>"],
  comment: (text) => `<%# ${text} %>`,
  assign: (variable, value) => `<% ${variable} = ${value} %>`,
  field: ({ of, $field }) => `${of}[:${$field}]`,
  loop: ({ $each, item }) => [`<% ${$each}.each do |${item}| %>`, "<% end %>"],
  branch: (condition) => [`<% if ${condition} %>`, "<% else %>", "<% end %>"],
  map: ({ $each, item }, body) => ({ list: around([`${$each}.map { |${item}|`, "}"], body) }),
};

/** An example as a Rails view would write it. */
export const toErb = (tree: Tree): string => writeTemplate(tree, erb);
