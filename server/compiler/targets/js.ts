import type { Entry, Expression, Node, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { Typing } from "../typing.ts";
import { compactWhitespace } from "./js-whitespace.ts";

/** Filters that JavaScript has a word for. The others are functions of the host, `h`. */
const IDIOMS: Record<string, (...values: string[]) => string> = {
  append: (a, b) => `(h.string(${a}) + h.string(${b}))`,
  forgery_field: () => "undefined",
  is_elsewhere: () => "false",
  method_param: () => '"_method"',
  replace_markup: (markup, from, to) => `h.raw(h.escape(${markup}).split(${from}).join(h.escape(${to})))`,
  downcase: (text) => `${text}.toLowerCase()`,
  replace: (text, from, to) => `${text}.split(${from}).join(${to})`,
  length: (text) => `[...${text}].length`,
  contains_text: (text, part) => `${text}.includes(${part})`,
  contains: (list, item) => `${list}.includes(${item})`,
  list: (list) => `(${list} ?? [])`,
  size: (list) => `${list}.length`,
  first: (list) => `${list}[0]`,
  last: (list) => `${list}.at(-1)`,
  join: (list, separator) => `${list}.map(h.string).join(${separator})`,
  compact: (list) => `${list}.filter(h.present)`,
  slice: (list, start, count) => `${list}.slice(${start}).slice(0, ${count})`,
  concat: (a, b) => `[...${a}, ...${b}]`,
  push: (list, item) => `[...${list}, ${item}]`,
  map: (list, name) => `${list}.map((item) => item[${name}])`,
  where: (list, name, value?: string) =>
    `${list}.filter((item) => ${value ? `item[${name}] === ${value}` : `h.present(item[${name}])`})`,
  merge: (object, more) => `({ ...h.fieldsOf(${object}), ...${more} })`,
  without_nil: (object) => object,
  plus: (a, b) => `(${a} + ${b})`,
  minus: (a, b) => `(${a} - ${b})`,
  times: (a, b) => `(${a} * ${b})`,
  divided_by: (a, b) => `(${a} / ${b})`,
  at_least: (a, b) => `Math.max(${a}, ${b})`,
  at_most: (a, b) => `Math.min(${a}, ${b})`,
  floor: (number) => `Math.floor(${number})`,
  round: (number) => `Math.round(${number})`,
  or_current_locale: (given) => `(${given} || locale)`,
  t: (key, values = "{}") => `h.t(${key}, ${values}, locale)`,
  default: (value, fallback) => `(h.present(held = ${value}) ? held : ${fallback})`,
};

/** One module whose default export takes the host's helpers and returns a function for each partial. */
export function toJavaScript({ partials, types }: Library): string {
  const writer = new Writer(new Typing(types));
  return [
    "export default function (h) {",
    ...partials.map((partial) => writer.partial(partial)),
    `return { ${partials.map(({ name }) => `${name}: render_${name}`).join(", ")} };`,
    "}\n",
  ].join("\n");
}

/** Turns the output of a literal that needs no escaping into text. */
function asText(node: Node): Node {
  const literal = node.is === "output" && node.value.is === "literal" ? node.value.value : undefined;
  return typeof literal === "string" && !/[&<>"']/.test(literal) ? { is: "text", text: literal, inTag: false } : node;
}

class Writer {
  readonly #typing: Typing;
  #counter = 0;

  constructor(typing: Typing) {
    this.#typing = typing;
  }

  partial({ name, options, body }: Partial): string {
    const variables = Object.keys(options.fields).map((option) => `${option}: $${option}`);
    const { code, result } = this.#buffer(body);
    return [
      `var check_${name} = h.checker("${name}");`,
      `function render_${name}(options, locale) {`,
      `var held, { ${variables.join(", ")} } = check_${name}(options);`,
      code,
      `return $attributes ? h.with_attributes(${result}, $attributes) : ${result};`,
      "}",
    ].join("\n");
  }

  /** Code that renders a body into a new variable, and the expression for its trimmed markup. */
  #buffer(body: Node[]): { code: string; result: string } {
    const out = `out${this.#counter++}`;
    return { code: `var ${out} = [];\n${this.#nodes(compactWhitespace(body), out)}`, result: `h.trim(${out})` };
  }

  #nodes(nodes: Node[], out: string): string {
    // Each piece of a string costs time when V8 joins them, so neighbouring literals become one.
    const joined: Node[] = [];
    for (const node of nodes.map(asText)) {
      const last = joined.at(-1);
      if (node.is === "text" && last?.is === "text") joined.splice(-1, 1, { ...last, text: last.text + node.text });
      else joined.push(node);
    }
    return joined.map((node) => this.#node(node, out)).join("\n");
  }

  #node(node: Node, out: string): string {
    switch (node.is) {
      case "comment":
        return "";
      case "text":
        return `${out}.push(${JSON.stringify(node.text)});`;
      case "output": {
        const harmless = !node.value.optional && this.#typing.only(node.value, "integer", "icon", "date");
        return `${out}.push(${harmless ? "String" : "h.escape"}(${this.#value(node.value)}));`;
      }
      case "assign":
        return `var $${node.name} = ${this.#value(node.value)};`;
      case "capture": {
        const { code, result } = this.#buffer(node.body);
        return `${code}\nvar $${node.name} = ${result};`;
      }
      case "if":
        return node.branches
          .map(
            ({ condition, body }) =>
              `${condition ? `if (${this.#value(condition)}) ` : ""}{\n${this.#nodes(body, out)}\n}`,
          )
          .join(" else ");
      case "case": {
        const branches = node.branches.map(({ values, body }) => {
          const labels = values?.map((value) => `case ${this.#value(value)}:`).join(" ") ?? "default:";
          return `${labels}\n${this.#nodes(body, out)}\nbreak;`;
        });
        return `switch (${this.#value(node.subject)}) {\n${branches.join("\n")}\n}`;
      }
      case "for": {
        const list = `list${this.#counter++}`;
        const index = node.index ? `$${node.index}` : `index${this.#counter++}`;
        const head = `for (var ${list} = ${this.#value(node.list)}, ${index} = 0; ${index} < ${list}.length; ${index}++)`;
        return `${head} {\nvar $${node.item} = ${list}[${index}];\n${this.#nodes(node.body, out)}\n}`;
      }
      case "render": {
        const block = node.body && this.#buffer(node.body);
        const options = [
          node.spread && `...${this.#value(node.spread)}`,
          ...this.#entries(node.options),
          block && `content: ${block.result}`,
        ];
        return `${block?.code ?? ""}${out}.push(render_${node.partial}({ ${options.filter(Boolean).join(", ")} }, locale).html);`;
      }
    }
  }

  #entries(entries: Entry[]): string[] {
    return entries.map(([name, value]) => `${JSON.stringify(name)}: ${this.#value(value)}`);
  }

  #value(value: Expression): string {
    const write = (inner: Expression): string => this.#value(inner);
    switch (value.is) {
      case "literal":
        return value.value === null ? "undefined" : JSON.stringify(value.value);
      case "variable":
        return `$${value.name}`;
      case "field":
        return `${write(value.of)}?.[${JSON.stringify(value.name)}]`;
      case "index":
        return `${write(value.of)}.at(${write(value.index)})`;
      case "range":
        return `h.range(${write(value.from)}, ${write(value.to)})`;
      case "list":
        return `[${value.items.map(write).join(", ")}]`;
      case "object":
        return `({ ${this.#entries(value.entries).join(", ")} })`;
      case "compare":
        return `(${write(value.left)} ${value.operator.replace(/^[=!]=$/, "$&=")} ${write(value.right)})`;
      case "logic":
        return `(${write(value.left)} ${value.operator === "and" ? "&&" : "||"} ${write(value.right)})`;
      case "not":
        return `!${write(value.of)}`;
      case "present":
        return this.#typing.only(value.of, "boolean") ? `!!${write(value.of)}` : `h.present(${write(value.of)})`;
      case "filter": {
        const values = [value.input, ...value.args].map(write);
        return IDIOMS[value.name]?.(...values) ?? `h.${value.name}(${values.join(", ")})`;
      }
    }
  }
}
