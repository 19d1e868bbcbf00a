import { Tokenizer, TypeGuards as is, type TagToken, type TopLevelToken } from "liquidjs";
import type { ObjectType } from "../schema.ts";
import type { Branch, Expression, Node } from "./ast.ts";
import { atLine } from "./errors.ts";
import { ExpressionReader, type Sources } from "./expression.ts";
import { HtmlContext } from "./html-context.ts";
import { readRender } from "./render-tag.ts";
import { Scope } from "./scope.ts";
import { sure, type Typing } from "./typing.ts";

/** Parses the template that follows a partial's header. Anything outside the language fails with file and line. */
export class Parser {
  readonly uses = new Set<string>();
  readonly #file: string;
  #tokens: TopLevelToken[];
  readonly #reader: ExpressionReader;
  readonly #typing: Typing;
  readonly #html = new HtmlContext();

  constructor(source: string, start: number, file: string, sources: Sources) {
    this.#file = file;
    this.#tokens = new Tokenizer(source, undefined, file, [start, source.length]).readTopLevelTokens();
    this.#reader = new ExpressionReader(sources);
    this.#typing = sources.typing;
  }

  parse(options: ObjectType): Node[] {
    const scope = new Scope();
    for (const [name, field] of Object.entries(options.fields)) {
      scope.set(name, { type: field.type, optional: !field.required && !("default" in field) });
    }
    return atLine(this.#file, 1, () => this.#body(scope, []).body);
  }

  /** Reads nodes up to one of the closing tags, or to the end of the file when there are none. */
  #body(scope: Scope, closers: string[]): { body: Node[]; closer: TagToken } {
    const { place, atUrlStart } = this.#html;
    const body: Node[] = [];
    let token: TopLevelToken | undefined;

    while ((token = this.#tokens.shift()) && !(is.isTagToken(token) && closers.includes(token.name))) {
      const current = token;
      body.push(...this.#at(current, () => this.#nodes(current, scope)));
    }
    if (!token && closers.length > 0) throw new Error(`{% ${closers.at(-1)} %} is missing`);
    if (this.#html.place !== place) throw new Error("a tag or attribute that opens in a body must close in it");
    this.#html.atUrlStart = atUrlStart;
    return { body, closer: token as TagToken };
  }

  #at<T>(token: TopLevelToken, step: () => T): T {
    return atLine(this.#file, token.getPosition()[0]!, step);
  }

  #nodes(token: TopLevelToken, scope: Scope): Node[] {
    if (is.isHTMLToken(token)) return this.#html.read(token.getText());
    if (/^\{[{%]-|-[%}]\}$/.test(token.getText())) throw new Error("whitespace control is not part of the language");
    if (is.isTagToken(token)) return [this.#tag(token.name, token.args.trim(), scope)];
    return [{ is: "output", value: this.#escapedForPlace(this.#reader.read(token.content, scope)) }];
  }

  #escapedForPlace(value: Expression): Expression {
    const typing = this.#typing;
    if (this.#html.place === "tag" && !typing.only(value, "enum")) {
      throw new Error("only an enum may be printed in a tag outside quotes");
    }
    const { guard } = this.#html;
    if (guard === "url" || (guard && !typing.only(value, "enum", "number", "integer"))) {
      return { is: "filter", name: guard, input: value, args: [], ...sure("string") };
    }
    if (this.#html.place !== "text" || typing.only(value, "number", "boolean")) return typing.asPrintable(value);
    return value;
  }

  #tag(name: string, args: string, scope: Scope): Node {
    if ((name === "capture" || name === "render") && this.#html.place !== "text") {
      throw new Error(`${name} cannot stand inside an HTML tag`);
    }
    switch (name) {
      case "#":
        return { is: "comment", text: args.replace(/\s+/g, " ") };
      case "if":
        return this.#if(args, scope);
      case "case":
        return this.#case(args, scope);
      case "for":
        return this.#for(args, scope);
      case "assign":
        return this.#assign(args, scope);
      case "capture": {
        const body = this.#block(scope, "endcapture");
        scope.set(args, sure("markup"));
        return { is: "capture", name: args, body };
      }
      case "render": {
        const call = args.replace(/\sdo$/, "");
        const node = readRender(call.trim(), scope, this.#reader, this.#typing);
        this.uses.add(node.partial);
        return call === args ? node : { ...node, body: this.#block(scope, "endrender") };
      }
      default:
        throw new Error(
          `{% ${name} %} is not expected here. The tags are if, case, for, assign, capture, render and #.`,
        );
    }
  }

  #if(args: string, scope: Scope): Node {
    const read = (source: string): Expression => this.#typing.asCondition(this.#reader.read(source, scope));
    const branches: Branch[] = [];
    const outcomes: Scope[] = [];
    let condition: Expression | undefined = read(args);

    for (;;) {
      const inner = scope.inner(condition);
      const { body, closer } = this.#body(inner, condition ? ["elsif", "else", "endif"] : ["endif"]);
      branches.push({ condition, body });
      outcomes.push(inner);
      if (closer.name === "endif") break;
      condition = closer.name === "else" ? undefined : this.#at(closer, () => read(closer.args));
    }
    scope.join(condition ? [...outcomes, scope] : outcomes);
    return { is: "if", branches };
  }

  #case(args: string, scope: Scope): Node {
    const subject = this.#reader.read(args, scope);
    const branches: { values?: Expression[]; body: Node[] }[] = [];
    const outcomes: Scope[] = [];
    let { closer } = this.#body(scope, ["when"]);

    while (closer.name !== "endcase") {
      const values =
        closer.name === "when" ? closer.args.split(",").map((value) => this.#reader.read(value, scope)) : undefined;
      values?.forEach((value) => this.#reader.checkLiteral(value, subject));
      const inner = scope.inner();
      const next = this.#body(inner, values ? ["when", "else", "endcase"] : ["endcase"]);
      branches.push({ values, body: next.body });
      outcomes.push(inner);
      closer = next.closer;
    }
    scope.join(branches.at(-1)?.values ? [...outcomes, scope] : outcomes);
    return { is: "case", subject, branches };
  }

  #for(args: string, scope: Scope): Node {
    const [, item, source] = /^(\w+) in ([^]+)$/.exec(args) ?? [];
    if (!item || !source) throw new Error("write for item in list");
    if (scope.has(item)) throw new Error(`${item} is already a variable`);

    const list = this.#typing.asList(this.#reader.read(source, scope));
    const readBody = (): Node => {
      const inner = scope.inner();
      inner.loop = { item, list };
      inner.set(item, { type: this.#typing.item(list), optional: false });
      const { body } = this.#body(inner, ["endfor"]);
      scope.join([scope, inner]);
      return { is: "for", item, index: inner.loop.index, list, body };
    };

    // The first reading learns what the body assigns, which its next round will meet.
    const rest = [...this.#tokens];
    readBody();
    this.#tokens = rest;
    return readBody();
  }

  #assign(args: string, scope: Scope): Node {
    const [, name, source] = /^(\w+) =\s([^]+)$/.exec(args) ?? [];
    if (!name || !source) throw new Error("write assign name = value");

    const value = this.#reader.read(source, scope);
    scope.set(name, value);
    return { is: "assign", name, value };
  }

  #block(scope: Scope, closer: string): Node[] {
    const inner = scope.inner();
    const { body } = this.#body(inner, [closer]);
    scope.join([scope, inner]);
    return body;
  }
}
