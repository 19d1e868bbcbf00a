/** Expressions as a Rails developer writes them. */
import type { Entry, Expression } from "../ast.ts";
import type { Typing } from "../typing.ts";

type Filter = Extract<Expression, { is: "filter" }>;

/** How tightly code binds, loosest first. An operand that is looser than its place gets parentheses. */
const BINDS = ["choice", "or", "and", "compare", "sum", "product", "not", "safe", "call"] as const;
type Binding = (typeof BINDS)[number];
type Code = [code: string, binds: Binding];

const OPERATORS: Record<string, [mark: string, binds: Binding]> = {
  plus: ["+", "sum"],
  concat: ["+", "sum"],
  minus: ["-", "sum"],
  times: ["*", "product"],
  modulo: ["%", "product"],
};

/** Filters that Ruby has a method for. The others are methods of the helper, `polaris`. */
const METHODS: Record<string, (receiver: string, ...args: string[]) => string> = {
  upcase_first: (text) => `${text}.upcase_first`,
  downcase: (text) => `${text}.downcase`,
  // In a second argument, a backslash would refer to the match.
  replace: (text, from, to) => `${text}.gsub(${from}${/^"[^\\#"]*"$/.test(to) ? `, ${to})` : `) { ${to} }`}`,
  length: (text) => `${text}.length`,
  contains_text: (text, part) => `${text}.include?(${part})`,
  contains: (list, item) => `${list}.include?(${item})`,
  list: (list) => `${list}.to_a`,
  size: (list) => `${list}.size`,
  first: (list) => `${list}.first`,
  last: (list) => `${list}.last`,
  compact: (list) => `${list}.compact_blank`,
  slice: (list, start, count) => (start === "0" ? `${list}.take(${count})` : `${list}.drop(${start}).take(${count})`),
  map: (list, name) => `${list}.pluck(${symbol(name)})`,
  where: (list, name, value?: string) =>
    `${list}.select { |entry| entry[${symbol(name)}]${value ? ` == (${value})`.replace(/\(([\w"-]+)\)/, "$1") : ".present?"} }`,
  without_nil: (object) => `${object}.compact`,
  divided_by: (a, b) => `${a}.fdiv(${b})`,
  floor: (number) => `${number}.floor`,
};

export const rubyString = (text: string): string =>
  JSON.stringify(text)
    .replace(/#(?=[{$@])/g, "\\#")
    .replaceAll("%>", "%\\>");
export const rubyKey = (name: string): string => `${/^[a-z_]\w*$/i.test(name) ? name : rubyString(name)}:`;
const symbol = (quoted: string): string => `:${quoted.replace(/^"(\w+)"$/, "$1")}`;
const isNil = (value: Expression): boolean => value.is === "literal" && value.value === null;

export class RubyWriter {
  readonly #typing: Typing;

  constructor(typing: Typing) {
    this.#typing = typing;
  }

  /** The value's code, for a place that binds so tightly. */
  write(value: Expression, place: Binding = "choice"): string {
    const [code, binds] = this.#code(value);
    return BINDS.indexOf(binds) < BINDS.indexOf(place) ? `(${code})` : code;
  }

  entries(entries: Entry[]): string[] {
    return entries.map(([name, value]) => `${rubyKey(name)} ${this.write(value)}`);
  }

  /** Ruby prints nil, booleans and whole numbers as the language does, so those need no conversion. */
  printed(value: Expression): string {
    const needless = value.is === "filter" && value.name === "string" && this.#printsAsItIs(value.input);
    return this.write(needless ? value.input : value);
  }

  #printsAsItIs(value: Expression): boolean {
    return this.#typing.only(value, "string", "enum", "icon", "date", "integer", "boolean");
  }

  #code(value: Expression): Code {
    switch (value.is) {
      case "literal":
        return [typeof value.value === "string" ? rubyString(value.value) : String(value.value ?? "nil"), "call"];
      case "variable":
        return [value.name, "call"];
      case "field":
        // `&.` would skip the rest of a chain of calls.
        return value.of.optional
          ? [`${this.write(value.of, "safe")}&.dig(:${value.name})`, "safe"]
          : [`${this.write(value.of, "call")}[:${value.name}]`, "call"];
      case "index":
        return [`${this.write(value.of, "call")}[${this.write(value.index)}]`, "call"];
      case "range":
        // The helper refuses a count that is over its limit.
        if (value.to.is !== "literal")
          return [`polaris.range(${this.write(value.from)}, ${this.write(value.to)})`, "call"];
        return [`(${this.write(value.from, "sum")}..${this.write(value.to, "sum")}).to_a`, "call"];
      case "list":
        return [`[${value.items.map((item) => this.write(item)).join(", ")}]`, "call"];
      case "object":
        return [value.entries.length > 0 ? `{ ${this.entries(value.entries).join(", ")} }` : "{}", "call"];
      case "compare": {
        if (!isNil(value.right))
          return [`${this.write(value.left, "sum")} ${value.operator} ${this.write(value.right, "sum")}`, "compare"];
        const test = `${this.write(value.left, "call")}.nil?`;
        return value.operator === "==" ? [test, "call"] : [`!${test}`, "not"];
      }
      case "logic": {
        // Parentheses around an `&&` inside an `||` spare the reader from knowing which comes first.
        const operand = (side: Expression): string =>
          this.write(side, side.is === "logic" && side.operator === value.operator ? value.operator : "compare");
        const mark = value.operator === "and" ? "&&" : "||";
        return [`${operand(value.left)} ${mark} ${operand(value.right)}`, value.operator];
      }
      case "not":
        if (value.of.is === "compare" && value.of.operator === "==") return this.#code({ ...value.of, operator: "!=" });
        return value.of.is === "present"
          ? [`${this.write(value.of.of, "call")}.blank?`, "call"]
          : [`!${this.write(value.of, "not")}`, "not"];
      case "present":
        return [`${this.write(value.of, "call")}.present?`, "call"];
      case "filter":
        return this.#operation(value) ?? [this.#call(value), "call"];
    }
  }

  #operation({ name, input, args }: Filter): Code | undefined {
    const [first, second] = args as [Expression, Expression];
    if (name === "default") return [`${this.write(input, "safe")}.presence || ${this.write(first, "or")}`, "or"];
    if (name === "choose") {
      const condition = this.write(this.#typing.asBareCondition(input), "or");
      return [`${condition} ? ${this.write(first, "or")} : ${this.write(second, "or")}`, "choice"];
    }
    const [mark, binds] = OPERATORS[name] ?? [];
    const tighter = binds === "sum" ? "product" : "not";
    return binds && [`${this.write(input, binds)} ${mark} ${this.write(first, tighter)}`, binds];
  }

  #call(value: Filter): string {
    const { name, input } = value;
    const receiver = this.write(input, "call");
    const args = value.args.map((arg) => this.write(arg));
    // A last hash needs no braces.
    const named = value.args.at(-1)?.is === "object" ? args.with(-1, args.at(-1)!.replace(/^\{ | \}$/g, "")) : args;

    switch (name) {
      case "append":
        return `"${this.#interpolated(value)}"`;
      case "push":
        return `[*${receiver.replace(/\.to_a$/, "")}, ${args[0]}]`;
      case "merge":
        return `${receiver}${input.optional ? ".to_h" : ""}.merge(${named[0]}).compact`;
      case "at_least":
      case "at_most":
        return `[${this.write(input)}, ${args[0]}].${name === "at_least" ? "max" : "min"}`;
      case "round":
        return `(${this.write(input, "sum")} + 0.5).floor`;
      case "join": {
        const plain = this.#printsAsItIs({ ...input, type: this.#typing.item(input) });
        return `${receiver}${plain ? "" : ".map { |item| polaris.string(item) }"}.join(${args[0]})`;
      }
    }
    if (name === "string" && this.#printsAsItIs(input)) return `${receiver}.to_s`;
    return METHODS[name]?.(receiver, ...args) ?? `polaris.${name}(${[this.write(input), ...named].join(", ")})`;
  }

  #interpolated(value: Expression): string {
    if (value.is === "literal" && typeof value.value === "string") return rubyString(value.value).slice(1, -1);
    if (value.is !== "filter" || value.name !== "append") return `#{${this.printed(value)}}`;
    return [value.input, ...value.args].map((part) => this.#interpolated(part)).join("");
  }
}
