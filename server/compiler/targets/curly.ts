/** What Jinja and Twig share: the same tags around expressions that each spells its own way. */
import type { Entry, Expression, Node, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { notice } from "../polaris-package.ts";
import type { Typing } from "../typing.ts";
import { typeHeader } from "./type-header.ts";
import { comment, wrapTemplate } from "./wrap.ts";

export const curlyComment = (text: string): string => comment("{#", text, "#}");

export type Idioms = Record<string, (...values: string[]) => string>;
export type Operation = Extract<Expression, { is: "compare" }>;
export type Render = Extract<Node, { is: "render" }>;

const SHARED_IDIOMS: Idioms = {
  length: (text) => `${text}|length`,
  size: (list) => `${list}|length`,
  contains_text: (text, part) => `(${part} in ${text})`,
  first: (list) => `polaris.at(${list}, 0)`,
  last: (list) => `polaris.at(${list}, -1)`,
  plus: (a, b) => `(${a} + ${b})`,
  minus: (a, b) => `(${a} - ${b})`,
  times: (a, b) => `(${a} * ${b})`,
  divided_by: (a, b) => `(${a} / ${b})`,
};

export abstract class CurlyWriter {
  protected readonly typing: Typing;
  #indexes = new Set<string>();

  constructor(typing: Typing) {
    this.typing = typing;
  }

  protected abstract readonly idioms: Idioms;
  protected abstract readonly words: { elsif: string; nil: string };
  /** The operators after which a line may end, loosest first. */
  protected abstract readonly operators: string[];
  protected abstract quote(text: string): string;
  protected abstract equals(comparison: Operation): string;
  protected abstract optionalField(object: string, name: string): string;
  protected abstract render(node: Render): string;

  protected variable(name: string): string {
    return name;
  }

  protected output(value: Expression): string {
    return this.bare(value);
  }

  protected heading({ name, description }: Partial, library: Library): string {
    return [description, notice, typeHeader(name, library)].map(curlyComment).join("\n");
  }

  protected wrapped(template: string): string {
    return wrapTemplate(template, { tag: /(\{[{%]) (.*?) ([}%]\})/g, operators: this.operators });
  }

  protected nodes(nodes: Node[]): string {
    return nodes.map((node) => this.#node(node)).join("");
  }

  #node(node: Node): string {
    switch (node.is) {
      case "text":
        return node.text;
      case "comment":
        return `{# ${node.text} #}`;
      case "output":
        return `{{ ${this.output(node.value)} }}`;
      case "assign":
        return `{% set ${this.variable(node.name)} = ${this.bare(node.value)} %}`;
      case "capture": {
        const name = this.variable(node.name);
        return `{% set ${name} %}${this.nodes(node.body)}{% endset %}{% set ${name} = polaris.trim(${name}) %}`;
      }
      case "if":
        return this.#branches(
          node.branches.map(({ condition, body }) => [
            condition && this.bare(this.typing.asBareCondition(condition)),
            body,
          ]),
        );
      case "case": {
        const matches = (right: Expression): string =>
          unwrap(this.equals({ ...right, is: "compare", operator: "==", left: node.subject, right }));
        return this.#branches(node.branches.map(({ values, body }) => [values?.map(matches).join(" or "), body]));
      }
      case "for":
        if (node.index) this.#indexes.add(node.index);
        return `{% for ${node.item} in ${this.bare(node.list)} %}${this.nodes(node.body)}{% endfor %}`;
      case "render":
        return this.render(node);
    }
  }

  #branches(branches: [test: string | undefined, body: Node[]][]): string {
    const tag = (test: string | undefined, index: number): string =>
      test ? `${index ? this.words.elsif : "if"} ${test}` : "else";
    return `${branches.map(([test, body], index) => `{% ${tag(test, index)} %}${this.nodes(body)}`).join("")}{% endif %}`;
  }

  protected object(entries: Entry[]): string {
    if (entries.length === 0) return "{}";
    return `{ ${entries.map(([name, value]) => `${this.key(name)}: ${this.bare(value)}`).join(", ")} }`;
  }

  protected key(name: string): string {
    return this.quote(name);
  }

  protected bare(value: Expression): string {
    return unwrap(this.value(value));
  }

  protected value(value: Expression): string {
    const write = (inner: Expression): string => this.value(inner);
    switch (value.is) {
      case "literal":
        return typeof value.value === "string" ? this.quote(value.value) : String(value.value ?? this.words.nil);
      case "variable":
        return this.#isIndex(value) ? "loop.index0" : this.variable(value.name);
      case "field":
        if (!this.typing.only(value.of, "object"))
          return `polaris.field(${this.bare(value.of)}, ${this.quote(value.name)})`;
        return value.of.optional ? this.optionalField(write(value.of), value.name) : `${write(value.of)}.${value.name}`;
      case "index":
        return `polaris.at(${this.bare(value.of)}, ${this.bare(value.index)})`;
      case "range":
        return `polaris.range(${this.bare(value.from)}, ${this.bare(value.to)})`;
      case "list":
        return `[${value.items.map((item) => this.bare(item)).join(", ")}]`;
      case "object":
        return this.object(value.entries);
      case "compare":
        if (value.loop) return `loop.${value.loop}`;
        return /^[=!]=$/.test(value.operator)
          ? this.equals(value)
          : `(${write(value.left)} ${value.operator} ${write(value.right)})`;
      case "logic":
        return `(${this.#operand(value.left, value.operator)} ${value.operator} ${this.#operand(value.right, value.operator)})`;
      case "not":
        return value.of.is === "present" ? `(${write(value.of.of)} is not present)` : `(not ${write(value.of)})`;
      case "present":
        return `(${write(value.of)} is present)`;
      case "filter": {
        if (value.name === "append") return `(${this.#joined(value)})`;
        const [step] = value.args;
        if (value.name === "plus" && this.#isIndex(value.input) && step?.is === "literal" && step.value === 1)
          return "loop.index";
        const values = [
          value.name === "choose" ? this.typing.asBareCondition(value.input) : value.input,
          ...value.args,
        ];
        const idiom = this.idioms[value.name] ?? SHARED_IDIOMS[value.name];
        return idiom
          ? idiom(...values.map(write))
          : `polaris.${value.name}(${values.map((arg) => this.bare(arg)).join(", ")})`;
      }
    }
  }

  #isIndex(value: Expression): boolean {
    return value.is === "variable" && this.#indexes.has(value.name);
  }

  /** Comparisons, tests and `not` bind tighter than `and` and `or` in both engines. */
  #operand(value: Expression, operator: string): string {
    const tighter =
      ["compare", "present", "not"].includes(value.is) || (value.is === "logic" && value.operator === operator);
    return tighter ? this.bare(value) : this.value(value);
  }

  #joined(value: Expression): string {
    if (value.is === "filter" && value.name === "append")
      return [value.input, ...value.args].map((part) => this.#joined(part)).join(" ~ ");
    return this.value(value.optional ? this.typing.asString(value) : value);
  }
}

/** Drops parentheses that enclose a whole expression. */
export function unwrap(code: string): string {
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[()]/g)) {
    if (mark === "(") depth++;
    if (mark === ")" && --depth === 0)
      return code.startsWith("(") && index === code.length - 1 ? code.slice(1, -1) : code;
  }
  return code;
}
