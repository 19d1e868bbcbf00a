import { html } from "stimulus-polaris/partials";
import type { Tree } from "../tree.ts";
import { around, wrap } from "./layout.ts";
import { writeTemplate, type Call, type Dialect } from "./template.ts";

const set: Dialect["assign"] = (variable, value) => `{% set ${variable} = ${value} %}`;
const loop: Dialect["loop"] = ({ $each, item }) => [`{% for ${item} in ${$each} %}`, "{% endfor %}"];

/** What Jinja and Twig share. `block` is the tag that gives a call its content. */
function curly(block: string, own: Pick<Dialect, "nil" | "quote" | "key" | "call" | "map">): Dialect {
  return {
    ...own,
    text: (text) => String(html`${text}`).replace(/\{(?=[{%#])/g, "&#123;"),
    print: (call) => `{{ ${own.call(call)} }}`,
    block: (call) => [`{% ${block} ${own.call(call)} %}`, `{% end${block} %}`],
    capture: (variable) => [`{% set ${variable} %}`, "{% endset %}"],
    comment: (text) => `{# ${text} #}`,
    assign: set,
    field: ({ of, $field }) => `${of}.${$field}`,
    loop,
    branch: (condition) => [`{% if ${condition} %}`, "{% else %}", "{% endif %}"],
  };
}

const jinja = curly("call", {
  nil: "none",
  quote: (text) => JSON.stringify(text),
  key: (name) => JSON.stringify(name),
  call: ({ name, text, options }) =>
    wrap(`${name}(`, [...(text ? [text] : []), ...options.map((pair) => pair.join("="))], ")"),
  map: (given, body, list) => ({
    list,
    before: `${set(list, "[]")}\n${around(loop(given), set("_", `${list}.append(${body})`))}`,
  }),
});

const twigQuote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

function twigCall({ name, text, options }: Call): string {
  if (options.length === 0) return `${name}(${text ?? ""})`;
  return wrap(
    `${name}(${text ? `${text}, ` : ""}{ `,
    options.map((pair) => pair.join(": ")),
    " })",
  );
}

const twig = curly("apply", {
  nil: "null",
  quote: twigQuote,
  key: (name) => (/^\w+$/.test(name) ? name : twigQuote(name)),
  call: twigCall,
  map: ({ $each, item }, body) => ({ list: `${$each}|map(${item} => ${body})` }),
});

export const toJinja = (tree: Tree): string => writeTemplate(tree, jinja);
export const toTwig = (tree: Tree): string => writeTemplate(tree, twig);
