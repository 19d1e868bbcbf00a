import { html } from "stimulus-polaris/partials";
import { blockOf, isTree, tagsOf, type Part, type Tree } from "../tree.ts";
import { indent, wrap } from "./layout.ts";

interface Dialect {
  block: string;
  nil: string;
  quote: (text: string) => string;
  key: (name: string) => string;
  call: (name: string, options: [name: string, value: string][]) => string;
}

const twigQuote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

const jinja: Dialect = {
  block: "call",
  nil: "none",
  quote: (text) => JSON.stringify(text),
  key: (name) => JSON.stringify(name),
  call: (name, options) =>
    wrap(
      `${name}(`,
      options.map((pair) => pair.join("=")),
      ")",
    ),
};

const twig: Dialect = {
  block: "apply",
  nil: "null",
  quote: twigQuote,
  key: (name) => (/^\w+$/.test(name) ? name : twigQuote(name)),
  call: (name, options) =>
    options.length === 0
      ? `${name}()`
      : wrap(
          `${name}({ `,
          options.map((pair) => pair.join(": ")),
          " })",
        ),
};

/** An example as a Jinja or a Twig template would write it. The engine tests run this very text. */
export const toJinja = (tree: Tree): string => write(tree, jinja);
export const toTwig = (tree: Tree): string => write(tree, twig);

function write(root: Tree, dialect: Dialect): string {
  /** Markup that an option needs is captured first. */
  const captures: string[] = [];

  function markup(tree: Tree | string): string {
    if (typeof tree === "string") return String(html`${tree}`).replace(/\{(?=[{%#])/g, "&#123;");
    if ("$element" in tree) {
      const [start, end] = tagsOf(tree);
      return start + tree.children.map(markup).join("") + end;
    }
    const block = blockOf(tree);
    if (!block) return `{{ ${call(tree)} }}`;
    const opening = call({ ...tree, options: { ...tree.options, content: undefined } });
    return `{% ${dialect.block} ${opening} %}\n${indent(block.map(markup).join("\n"))}\n{% end${dialect.block} %}`;
  }

  function call({ $part, options }: Part): string {
    return dialect.call(`polaris_${$part}`, entries(options));
  }

  function entries(object: object): [string, string][] {
    return Object.entries(object).flatMap(([name, entry]): [string, string][] =>
      entry === undefined ? [] : [[name, value(entry)]],
    );
  }

  function value(given: unknown): string {
    if (given === null || given === undefined) return dialect.nil;
    if (typeof given === "string") return dialect.quote(given);
    if (typeof given !== "object") return JSON.stringify(given);
    if (Array.isArray(given)) return wrap("[", given.map(value), "]");
    if (!isTree(given))
      return wrap(
        "{ ",
        entries(given).map(([name, entry]) => `${dialect.key(name)}: ${entry}`),
        " }",
      );
    if ("$part" in given && (blockOf(given)?.length ?? 0) < 2) return call(given);

    const captured = markup(given);
    const name = `${"$part" in given ? given.$part : given.$element.replaceAll("-", "_")}_${captures.length + 1}`;
    captures.push(`{% set ${name} %}${captured}{% endset %}\n`);
    return name;
  }

  const body = markup(root);
  return captures.join("") + body;
}
