import type { Expression, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { Typing } from "../typing.ts";
import { CurlyWriter, unwrap, type Idioms, type Operation, type Render } from "./curly.ts";
import { tidy } from "./tidy.ts";

/** A Twig template. The extension renders it with its options as variables. */
export function toTwig(partial: Partial, library: Library): string {
  return new TwigWriter(new Typing(library.types)).partial({ ...partial, body: tidy(partial.body) }, library);
}

class TwigWriter extends CurlyWriter {
  protected readonly words = { elsif: "elseif", nil: "null" };
  protected readonly operators = ["?", ":", "or", "and", "~"];
  protected readonly idioms: Idioms = {
    choose: (condition, a, b) => `(${unwrap(condition)} ? ${a} : ${b})`,
    downcase: (text) => `${text}|lower`,
    replace: (text, from, to) => `${text}|replace({ (${from}): ${to} })`,
    list: (list) => `(${list} ?: [])`,
    slice: (list, start, count) => `${list}|slice(${start}, ${count})`,
    concat: (a, b) => `${a}|merge(${b})`,
    push: (list, item) => `${list}|merge([${item}])`,
    without_nil: (object) => `polaris.merge(null, ${object})`,
    at_least: (a, b) => `max(${a}, ${b})`,
    at_most: (a, b) => `min(${a}, ${b})`,
  };

  /** Twig drops the line break after a tag, so the indentation is what keeps lines apart. */
  partial(partial: Partial, library: Library): string {
    const body = this.nodes(partial.body)
      .trim()
      .replace(/^(?=.)/gm, "  ");
    return `${this.heading(partial, library)}\n{% autoescape 'html' %}\n${this.wrapped(body)}\n{% endautoescape %}\n`;
  }

  protected override output(value: Expression): string {
    // Twig takes a literal to be safe, and prints true as 1.
    if (value.is === "literal" && /[&<>"']/.test(String(value.value))) return `${this.value(value)}|escape`;
    const prints = this.typing.only(value, "string", "enum", "icon", "date", "integer", "node", "markup");
    return prints ? this.bare(value) : `polaris.printable(${this.bare(value)})`;
  }

  protected quote(text: string): string {
    return `'${text.replace(/['\\]/g, "\\$&")}'`;
  }

  protected override key(name: string): string {
    return /^[a-z_]\w*$/i.test(name) ? name : this.quote(name);
  }

  /** `==` would hold "1" equal to "01", and `same as` would tell 1 from 1.0. */
  protected equals({ left, operator, right }: Operation): string {
    const numbers = [left, right].every((side) => !side.optional && this.typing.only(side, "number", "integer"));
    if (numbers) return `(${this.value(left)} ${operator} ${this.value(right)})`;
    return `(${this.value(left)} ${operator === "==" ? "is" : "is not"} same as(${this.bare(right)}))`;
  }

  protected optionalField(object: string, name: string): string {
    return `(${object}.${name} ?? null)`;
  }

  protected render({ partial, spread, options, body }: Render): string {
    const own = options.length > 0 ? this.object(options) : "";
    const given = spread && own ? `polaris.merge(${this.bare(spread)}, ${own})` : spread ? this.bare(spread) : own;
    const call = `polaris_${partial}(${given})`;
    return body ? `{% apply ${call} %}${this.nodes(body)}{% endapply %}` : `{{ ${call} }}`;
  }
}
