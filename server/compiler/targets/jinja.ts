import type { Node, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { Typing } from "../typing.ts";
import { CurlyWriter, unwrap, type Idioms, type Operation, type Render } from "./curly.ts";
import { tidy } from "./tidy.ts";

/** A Jinja template. The helper renders it with its options as variables, escaping on and None printed as nothing. */
export function toJinja(partial: Partial, library: Library): string {
  return new JinjaWriter(new Typing(library.types)).partial({ ...partial, body: tidy(partial.body) }, library);
}

class JinjaWriter extends CurlyWriter {
  protected readonly words = { elsif: "elif", nil: "none" };
  protected readonly operators = ["else", "or", "and", "~"];
  protected readonly idioms: Idioms = {
    choose: (condition, a, b) => `(${a} if ${unwrap(condition)} else ${b})`,
    downcase: (text) => `${text}.lower()`,
    replace: (text, from, to) => `${text}.replace(${from}, ${to})`,
    contains: (list, item) => `(${item} in ${list})`,
    list: (list) => `(${list} or [])`,
    slice: (list, start, count) => `${list}[${start}:][:${count}]`,
    concat: (a, b) => `(${a} + ${b})`,
    push: (list, item) => `(${list} + [${item}])`,
    without_nil: (object) => `polaris.merge(none, ${object})`,
    modulo: (a, b) => `(${a} % ${b})`,
    at_least: (a, b) => `([${a}, ${b}]|max)`,
    at_most: (a, b) => `([${a}, ${b}]|min)`,
  };

  /** Jinja forgets what a loop or block assigns, unless the variable is in a namespace. */
  #carried = new Set<string>();

  partial(partial: Partial, library: Library): string {
    const options = Object.keys(partial.options.fields);
    this.#findCarried(partial.body, new Set(), new Set(options));
    const initial = [...this.#carried].filter((name) => options.includes(name)).map((name) => `${name}=${name}`);
    const namespace = this.#carried.size > 0 ? [`{% set carried = namespace(${initial.join(", ")}) %}`] : [];
    return [this.heading(partial, library), ...namespace, `${this.wrapped(this.nodes(partial.body).trim())}\n`].join(
      "\n",
    );
  }

  #findCarried(nodes: Node[], outer: Set<string>, own: Set<string>): void {
    for (const node of nodes) {
      if ("branches" in node) node.branches.forEach(({ body }) => this.#findCarried(body, outer, own));
      if ("body" in node && node.body) this.#findCarried(node.body, new Set([...outer, ...own]), new Set());
      if (node.is === "assign" || node.is === "capture") (outer.has(node.name) ? this.#carried : own).add(node.name);
    }
  }

  protected override variable(name: string): string {
    return this.#carried.has(name) ? `carried.${name}` : name;
  }

  protected quote(text: string): string {
    return JSON.stringify(text);
  }

  protected equals({ left, operator, right }: Operation): string {
    // Python holds that 1 equals True, and 0 False.
    const identity = right.is === "literal" && (right.value === null || typeof right.value === "boolean");
    return `(${this.value(left)} ${identity ? (operator === "==" ? "is" : "is not") : operator} ${this.value(right)})`;
  }

  protected optionalField(object: string, name: string): string {
    return `(${object} and ${object}.${name})`;
  }

  protected render({ partial, spread, options, body }: Render): string {
    const given = [
      ...(spread ? [this.bare(spread)] : []),
      ...options.map(([name, value]) => `${name}=${this.bare(value)}`),
    ];
    const call = `polaris_${partial}(${given.join(", ")})`;
    return body ? `{% call ${call} %}${this.nodes(body)}{% endcall %}` : `{{ ${call} }}`;
  }
}
