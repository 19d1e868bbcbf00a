import type { Entry, Expression, Node, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { notice } from "../polaris-package.ts";
import { Typing } from "../typing.ts";

/** Filters that Ruby has a word for. The others are methods of the helper, `polaris`. */
const IDIOMS: Record<string, (...values: string[]) => string> = {
  upcase_first: (text) => `${text}.upcase_first`,
  downcase: (text) => `${text}.downcase`,
  replace: (text, from, to) => `${text}.gsub(${from}) { ${to} }`,
  length: (text) => `${text}.length`,
  contains_text: (text, part) => `${text}.include?(${part})`,
  contains: (list, item) => `${list}.include?(${item})`,
  list: (list) => `${list}.to_a`,
  size: (list) => `${list}.size`,
  first: (list) => `${list}.first`,
  last: (list) => `${list}.last`,
  join: (list, separator) => `${list}.map { |item| polaris.string(item) }.join(${separator})`,
  compact: (list) => `${list}.compact_blank`,
  slice: (list, start, count) => `${list}.drop(${start}).take(${count})`,
  concat: (a, b) => `(${a} + ${b})`,
  push: (list, item) => `[*${list}, ${item}]`,
  map: (list, name) => `${list}.pluck(${symbol(name)})`,
  where: (list, name, value?: string) =>
    `${list}.select { |entry| entry[${symbol(name)}]${value ? ` == ${value}` : ".present?"} }`,
  merge: (object, more) => `${object}.to_h.merge(${more}).compact`,
  without_nil: (object) => `${object}.compact`,
  plus: (a, b) => `(${a} + ${b})`,
  minus: (a, b) => `(${a} - ${b})`,
  times: (a, b) => `(${a} * ${b})`,
  modulo: (a, b) => `(${a} % ${b})`,
  divided_by: (a, b) => `${a}.fdiv(${b})`,
  at_least: (a, b) => `[${a}, ${b}].max`,
  at_most: (a, b) => `[${a}, ${b}].min`,
  floor: (number) => `${number}.floor`,
  round: (number) => `(${number} + 0.5).floor`,
  default: (value, fallback) => `(${value}.presence || ${fallback})`,
};

export const rubyString = (text: string): string =>
  JSON.stringify(text)
    .replace(/#(?=[{$@])/g, "\\#")
    .replaceAll("%>", "%\\>");
export const rubyKey = (name: string): string => `${/^[a-z_]\w*$/i.test(name) ? name : rubyString(name)}:`;
const symbol = (quoted: string): string => `:${quoted.replace(/^"(\w+)"$/, "$1")}`;

/** A Rails partial with strict locals. */
export function toErb(partial: Partial, { types }: Library): string {
  const locals = Object.entries(partial.options.fields).map(([name, field]) =>
    field.required && name !== "content" ? `${name}:` : `${name}: ${JSON.stringify(field.default) ?? "nil"}`,
  );
  const body = new Writer(new Typing(types))
    .nodes(partial.body)
    .trim()
    .replace(/^(?=.)/gm, "  ");

  return [
    `<%# locals: (${locals.join(", ")}, **unknown) %>`,
    `<%# ${partial.description} %>`,
    `<%# ${notice} %>`,
    // A bare `yield` with no block would print the whole page when the partial is used in a layout.
    ...("content" in partial.options.fields ? ['<% content ||= polaris.trim(yield "content").presence %>'] : []),
    `<%= polaris.partial "${partial.name}", binding do %>`,
    body,
    "<% end %>\n",
  ].join("\n");
}

class Writer {
  readonly #typing: Typing;

  constructor(typing: Typing) {
    this.#typing = typing;
  }

  nodes(nodes: Node[]): string {
    return nodes.map((node) => this.#node(node)).join("");
  }

  #node(node: Node): string {
    switch (node.is) {
      case "text":
        return node.text;
      case "comment":
        return `<%# ${node.text} %>`;
      case "output":
        return `<%= ${this.#bare(node.value)} %>`;
      case "assign":
        return `<% ${node.name} = ${this.#bare(node.value)} %>`;
      case "capture":
        return `<% ${node.name} = polaris.capture do %>${this.nodes(node.body)}<% end %>`;
      case "if": {
        const branches = node.branches.map(({ condition, body }, index) => {
          const head = condition
            ? `${index ? "elsif" : "if"} ${this.#bare(this.#typing.asBareCondition(condition))}`
            : "else";
          return `<% ${head} %>${this.nodes(body)}`;
        });
        return `${branches.join("")}<% end %>`;
      }
      case "case": {
        const branches = node.branches.map(({ values, body }, index) => {
          const head = values ? `when ${values.map((value) => this.#bare(value)).join(", ")}` : "else";
          return `<% ${index ? "" : `case ${this.#bare(node.subject)} `}${head} %>${this.nodes(body)}`;
        });
        return `${branches.join("")}<% end %>`;
      }
      case "for": {
        const each = node.index ? `each_with_index do |${node.item}, ${node.index}|` : `each do |${node.item}|`;
        return `<% ${this.#value(node.list)}.${each} %>${this.nodes(node.body)}<% end %>`;
      }
      case "render": {
        const options = [...(node.spread ? [`**${this.#value(node.spread)}`] : []), ...this.#entries(node.options)];
        const call = `polaris_${node.partial}${options.length > 0 ? `(${options.join(", ")})` : ""}`;
        return node.body ? `<%= ${call} do %>${this.nodes(node.body)}<% end %>` : `<%= ${call} %>`;
      }
    }
  }

  #entries(entries: Entry[]): string[] {
    return entries.map(([name, value]) => `${rubyKey(name)} ${this.#bare(value)}`);
  }

  /** An expression without the parentheses that only an operand needs. */
  #bare(value: Expression): string {
    const code = this.#value(value);
    const wrapped =
      ["compare", "logic"].includes(value.is) ||
      (value.is === "filter" && /^(default|concat|plus|minus|times|modulo)$/.test(value.name));
    return wrapped ? code.slice(1, -1) : code;
  }

  #value(value: Expression): string {
    const write = (inner: Expression): string => this.#value(inner);
    switch (value.is) {
      case "literal":
        return typeof value.value === "string" ? rubyString(value.value) : String(value.value ?? "nil");
      case "variable":
        return value.name;
      case "field":
        return value.of.optional ? `${write(value.of)}&.dig(:${value.name})` : `${write(value.of)}[:${value.name}]`;
      case "index":
        return `${write(value.of)}[${this.#bare(value.index)}]`;
      case "range":
        return `(${write(value.from)}..${write(value.to)}).to_a`;
      case "list":
        return `[${value.items.map((item) => this.#bare(item)).join(", ")}]`;
      case "object":
        return `{ ${this.#entries(value.entries).join(", ")} }`;
      case "compare":
        return `(${write(value.left)} ${value.operator} ${write(value.right)})`;
      case "logic":
        return `(${write(value.left)} ${value.operator === "and" ? "&&" : "||"} ${write(value.right)})`;
      case "not":
        return value.of.is === "present" ? `${this.#receiver(value.of.of)}.blank?` : `!${write(value.of)}`;
      case "present":
        return `${this.#receiver(value.of)}.present?`;
      case "filter": {
        if (value.name === "append") return `"${this.#interpolated(value)}"`;
        const idiom = IDIOMS[value.name];
        if (idiom) return idiom(this.#receiver(value.input), ...value.args.map(write));
        return `polaris.${value.name}(${[value.input, ...value.args].map((arg) => this.#bare(arg)).join(", ")})`;
      }
    }
  }

  /** `&.` would skip the rest of a chain of calls, and `!` would take all of it. */
  #receiver(value: Expression): string {
    const loose = value.is === "not" || (value.is === "field" && value.of.optional);
    return loose ? `(${this.#value(value)})` : this.#value(value);
  }

  #interpolated(value: Expression): string {
    if (value.is === "literal" && typeof value.value === "string") return rubyString(value.value).slice(1, -1);
    if (value.is !== "filter" || value.name !== "append") return `#{${this.#bare(value)}}`;
    return [value.input, ...value.args].map((part) => this.#interpolated(part)).join("");
  }
}
