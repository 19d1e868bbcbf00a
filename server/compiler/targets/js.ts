import { alternatives } from "../../schema.ts";
import type { Entry, Expression, Node, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { Typing } from "../typing.ts";
import { growingIn, isGrowing, isOneElement, trimmed, writes, type Filter } from "./js-shape.ts";
import { compactWhitespace } from "./js-whitespace.ts";

/** Filters that JavaScript has a word for. The others are functions of the host, `h`. */
const IDIOMS: Record<string, (...values: string[]) => string> = {
  append: (a, b) => `(h.string(${a}) + h.string(${b}))`,
  forgery_field: () => "undefined",
  is_elsewhere: () => "false",
  method_param: () => '"_method"',
  replace_markup: (markup, from, to) => `h.raw(h.escape(${markup}).split(${from}).join(h.escape(${to})))`,
  downcase: (text) => `${text}.toLowerCase()`,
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
  position_of: (positions, text) => `${positions}.get(${text})`,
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

/** How many rounds of a loop are joined at a time. */
const RUN = 16;

/** One module whose default export takes the host's helpers and returns a function for each partial. */
export function toJavaScript({ partials, types }: Library): string {
  const writer = new Writer(new Typing(types));
  return [
    "export default function (helpers) {",
    // A bundler makes a module's exports getters, which are slow to call through.
    "var h = { ...helpers };",
    ...partials.flatMap((partial) => [
      `var check_${partial.name} = h.checker("${partial.name}");`,
      writer.partial(partial),
    ]),
    `return new Map([${partials.map(({ name }) => `["${name}", render_${name}]`).join(", ")}]);`,
    "}\n",
  ].join("\n");
}

/** The function `render_NAME` alone. It needs `h`, `check_NAME`, and the functions of the partials that it renders. */
export function toFunction(partial: Partial, { types }: Library): string {
  return new Writer(new Typing(types)).partial(partial);
}

/** Turns the output of a literal that needs no escaping into text. */
function asText(node: Node): Node {
  const literal = node.is === "output" && node.value.is === "literal" ? node.value.value : undefined;
  return typeof literal === "string" && !/[&<>"']/.test(literal) ? { is: "text", text: literal, inTag: false } : node;
}

/** The statement that adds some HTML to the output. `kept` is the same as a piece for `trim`, where that differs. */
type Append = (html: string, kept?: string) => string;

class Writer {
  readonly #typing: Typing;
  #counter = 0;
  /** The lists that the current partial adds to. */
  #growing = new Set<string>();

  constructor(typing: Typing) {
    this.#typing = typing;
  }

  partial({ name, options, body }: Partial): string {
    const variables = Object.keys(options.fields).map((option, index) => `$${option} = given[${index}]`);
    this.#growing = new Set(growingIn(body));
    const { code, result } = this.#buffer(body);
    return [
      `function render_${name}(options, locale) {`,
      `var held, given = check_${name}(options), ${variables.join(", ")};`,
      code,
      `return $attributes ? h.with_attributes(${result}, $attributes) : ${result};`,
      "}",
    ].join("\n");
  }

  /** Code that renders a body into a new variable, and the expression for its trimmed markup. */
  #buffer(body: Node[]): { code: string; result: string } {
    const out = `out${this.#counter++}`;
    const nodes = compactWhitespace(body);
    const firm = trimmed(nodes);
    if (!firm) {
      const code = this.#nodes(nodes, (html, kept = html) => `${out}.push(${kept});`);
      return { code: `var ${out} = [];\n${code}`, result: `h.trim(${out})` };
    }
    const code = this.#nodes(firm, (html) => `${out} += ${html};`);
    return { code: `var ${out} = "";\n${code}`, result: `h.${isOneElement(firm) ? "element" : "raw"}(${out})` };
  }

  #nodes(nodes: Node[], out: Append): string {
    // Each piece of a string costs time when V8 joins them, so neighbouring literals become one.
    const joined: Node[] = [];
    for (const node of nodes.map(asText)) {
      const last = joined.at(-1);
      if (node.is === "text" && last?.is === "text") joined.splice(-1, 1, { ...last, text: last.text + node.text });
      else joined.push(node);
    }
    return joined.map((node) => this.#node(node, out)).join("\n");
  }

  #node(node: Node, out: Append): string {
    switch (node.is) {
      case "comment":
        return "";
      case "text":
        return out(JSON.stringify(node.text));
      case "output": {
        const value = this.#value(node.value);
        return this.#isHarmless(node.value) ? out(`String(${value})`) : out(`h.escape(${value})`, `h.piece(${value})`);
      }
      case "assign":
        if (isGrowing(node)) return this.#growth(node.name, node.value);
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
      case "for":
        return this.#loop(node, out);
      case "render": {
        const block = node.body && this.#buffer(node.body);
        const own = `{ ${[...this.#entries(node.options), ...(block ? [`content: ${block.result}`] : [])].join(", ")} }`;
        // V8 is slow to add fields to a spread object.
        const options = node.spread ? `Object.assign({}, ${this.#value(node.spread)}, ${own})` : own;
        const call = `render_${node.partial}(${options}, locale)`;
        return (block?.code ?? "") + out(`${call}.html`, `h.piece(${call})`);
      }
    }
  }

  /** A long loop's output is made flat in runs, so that the garbage collector never has to move all its pieces. */
  #loop(node: Extract<Node, { is: "for" }>, out: Append): string {
    const [list, run] = [`list${this.#counter}`, `run${this.#counter++}`];
    const index = node.index ? `$${node.index}` : `index${this.#counter++}`;
    const head = [
      `for (var ${list} = ${this.#value(node.list)}, ${index} = 0; ${index} < ${list}.length; ${index}++) {`,
      `var $${node.item} = ${list}[${index}];`,
    ];
    if (!writes(node)) return [...head, this.#nodes(node.body, out), "}"].join("\n");

    return [
      `var ${run} = "";`,
      ...head,
      this.#nodes(node.body, (html) => `${run} += ${html};`),
      `if (${index} % ${RUN} === ${RUN - 1}) { ${out(`h.flat(${run})`)} ${run} = ""; }`,
      "}",
      out(run),
    ].join("\n");
  }

  /** Adds in place while the list is a copy that nothing has read, which `own_` holds. Copying each time is quadratic. */
  #growth(name: string, { name: filter, args }: Filter): string {
    const [list, own] = [`$${name}`, `own_${name}`];
    return [
      `var added = ${this.#value(args[0]!)}, ${own};`,
      `if (!${own} || ${own} !== ${list}) ${list} = ${own} = [...(${list} ?? [])];`,
      filter === "push" ? `${list}.push(added);` : `for (var each of added) ${list}.push(each);`,
    ].join("\n");
  }

  /** Whether a value is always there, and has nothing to escape. */
  #isHarmless(value: Expression): boolean {
    return !value.optional && (this.#typing.only(value, "integer", "icon", "date") || this.#isWord(value));
  }

  #isWord({ type }: Expression): boolean {
    return alternatives(type, this.#typing.types).every(
      (member) => member.kind === "enum" && member.values.every((word) => /^[\w-]+$/.test(word)),
    );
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
        return this.#growing.has(value.name) ? `(own_${value.name} = undefined, $${value.name})` : `$${value.name}`;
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
        return this.#typing.only(value.of, "boolean") || this.#isWord(value.of)
          ? `!!${write(value.of)}`
          : `h.present(${write(value.of)})`;
      case "filter": {
        if (value.name === "string" && value.input.is === "literal")
          return JSON.stringify(String(value.input.value ?? ""));
        const values = [value.input, ...value.args].map(write);
        return IDIOMS[value.name]?.(...values) ?? `h.${value.name}(${values.join(", ")})`;
      }
    }
  }
}
