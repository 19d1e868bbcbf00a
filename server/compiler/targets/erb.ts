import type { Branch, Expression, Node, Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { notice } from "../polaris-package.ts";
import { Typing } from "../typing.ts";
import { RubyWriter } from "./ruby.ts";
import { tidy } from "./tidy.ts";
import { typeHeader } from "./type-header.ts";
import { comment, wrapTemplate, type Syntax } from "./wrap.ts";

const SYNTAX: Syntax = { tag: /(<%=?) (.*?) (%>)/g, operators: ["?", ":", "||", "&&"], interpolates: true };

export const erbComment = (text: string): string => comment("<%#", text, "%>");

/** A Rails partial with strict locals. Their defaults stand once, among the types. */
export function toErb(partial: Partial, library: Library): string {
  const locals = Object.entries(partial.options.fields).map(([name, field]) =>
    field.required && name !== "content" ? `${name}:` : `${name}: nil`,
  );
  const body = new Writer(new Typing(library.types))
    .nodes(tidy(partial.body))
    .trim()
    // On lines of their own, the two leave no text between them.
    .replace(/^( *)<% (case .*) (when .*) %>$/gm, "$1<% $2 %>\n$1<% $3 %>")
    .replace(/^(?=.)/gm, "  ");

  return [
    `<%# locals: (${locals.join(", ")}, **unknown) %>`,
    ...[partial.description, notice, typeHeader(partial.name, library)].map(erbComment),
    // A bare `yield` with no block would print the whole page when the partial is used in a layout.
    ...("content" in partial.options.fields ? ['<% content ||= polaris.trim(yield "content").presence %>'] : []),
    `<%= polaris.partial "${partial.name}", binding do %>`,
    wrapTemplate(body, SYNTAX),
    "<% end %>\n",
  ].join("\n");
}

class Writer {
  readonly #typing: Typing;
  readonly #ruby: RubyWriter;

  constructor(typing: Typing) {
    this.#typing = typing;
    this.#ruby = new RubyWriter(typing);
  }

  nodes(nodes: Node[]): string {
    return nodes.map((node) => this.#node(node)).join("");
  }

  #node(node: Node): string {
    const ruby = this.#ruby;
    switch (node.is) {
      case "text":
        return node.text;
      case "comment":
        return `<%# ${node.text} %>`;
      case "output":
        return `<%= ${ruby.printed(node.value)} %>`;
      case "assign":
        return `<% ${this.#assignment(node.name, node.value)} %>`;
      case "capture":
        return `<% ${node.name} = polaris.capture do %>${this.nodes(node.body)}<% end %>`;
      case "if": {
        const branches = node.branches.map(
          ({ body }, at) => `<% ${this.#head(node.branches, at)} %>${this.nodes(body)}`,
        );
        return `${branches.join("")}<% end %>`;
      }
      case "case": {
        const branches = node.branches.map(({ values, body }, index) => {
          const head = values ? `when ${values.map((value) => ruby.write(value)).join(", ")}` : "else";
          return `<% ${index ? "" : `case ${ruby.write(node.subject)} `}${head} %>${this.nodes(body)}`;
        });
        return `${branches.join("")}<% end %>`;
      }
      case "for": {
        const list = ruby.write(node.list, "call");
        const each = node.index ? `each_with_index do |${node.item}, ${node.index}|` : `each do |${node.item}|`;
        return `<% ${node.list.is === "range" ? list.replace(/\.to_a$/, "") : list}.${each} %>${this.nodes(node.body)}<% end %>`;
      }
      case "render": {
        const options = [
          ...(node.spread ? [`**${ruby.write(node.spread, "call")}`] : []),
          ...ruby.entries(node.options),
        ];
        const call = `polaris_${node.partial}${options.length > 0 ? `(${options.join(", ")})` : ""}`;
        return node.body ? `<%= ${call} do %>${this.nodes(node.body)}<% end %>` : `<%= ${call} %>`;
      }
    }
  }

  #assignment(name: string, value: Expression): string {
    const grows = value.is === "filter" && value.input.is === "variable" && value.input.name === name;
    if (grows && value.name === "push") return `${name} += [${this.#ruby.write(value.args[0]!)}]`;
    if (grows && (value.name === "plus" || value.name === "concat"))
      return `${name} += ${this.#ruby.write(value.args[0]!)}`;
    return `${name} = ${this.#ruby.write(value)}`;
  }

  #head(branches: Branch[], index: number): string {
    const { condition } = branches[index]!;
    if (!condition) return "else";

    const test = this.#ruby.write(this.#typing.asBareCondition(condition));
    const negated =
      condition.is !== "logic" && !/ [<>=!]=? /.test(test) && branches.length === 1 && test.startsWith("!");
    return negated ? `unless ${test.slice(1)}` : `${index ? "elsif" : "if"} ${test}`;
  }
}
