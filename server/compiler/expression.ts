import {
  evalQuotedToken,
  TypeGuards as is,
  type Expression as LiquidExpression,
  type Token,
  type Tokenizer,
} from "liquidjs";
import { alternatives } from "../schema.ts";
import { suggest } from "../suggest.ts";
import type { Comparison, Entry, Expression } from "./ast.ts";
import { filters, type Need } from "./filters.ts";
import { unite, type Scope } from "./scope.ts";
import { CollectionToken, finish, tokenize } from "./tokenizer.ts";
import { listOf, literal, sure, type Typing } from "./typing.ts";

type FilterToken = NonNullable<ReturnType<Tokenizer["readFilter"]>>;

/** What expressions can look up while they compile. */
export interface Sources {
  typing: Typing;
  /** The keys that `t` knows. */
  messages: readonly string[];
  /** The nth drawing in one of Polaris' component files. */
  artwork: (file: string, index: number) => string;
}

const LITERALS: Record<string, boolean | null> = { true: true, false: false, nil: null };

export function objectOf(entries: Entry[]): Expression {
  return { is: "object", entries, ...sure("any") };
}

/** Turns Liquid's expression tokens into typed expressions. */
export class ExpressionReader {
  readonly #sources: Sources;
  readonly #typing: Typing;

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#typing = sources.typing;
  }

  read(source: string, scope: Scope): Expression {
    const tokenizer = tokenize(source);
    const value = this.value(tokenizer.readFilteredValue(), scope);
    finish(tokenizer);
    return value;
  }

  value(token: Token | undefined, scope: Scope): Expression {
    if (!token) throw new Error("a value is missing");
    if (token instanceof CollectionToken) return this.#collection(token, scope);
    if (is.isQuotedToken(token)) return literal(evalQuotedToken(token));
    if (is.isNumberToken(token)) return literal(token.content);
    if (is.isLiteralToken(token) && token.literal in LITERALS) return literal(LITERALS[token.literal]!);
    if (is.isPropertyAccessToken(token)) return this.#path(token.variable, token.props, scope);
    if (is.isFilteredValueToken(token)) {
      const initial = this.#operation(token.initial, scope);
      return token.filters.reduce((input, filter) => this.#filter(input, filter, scope), initial);
    }
    if (is.isRangeToken(token)) {
      const [from, to] = [token.lhs, token.rhs].map((end) => this.#typing.asNumber(this.value(end, scope)));
      return { is: "range", from: from!, to: to!, ...listOf({ kind: "integer" }) };
    }
    throw new Error(`${token.getText()} is not part of the language`);
  }

  /** Fails when a literal can never be a value of the other's type, which is always a slip of the pen. */
  checkLiteral(value: Expression, { type }: Pick<Expression, "type">): void {
    const types = alternatives(type, this.#typing.types);
    const allowed = types.flatMap((member) => (member.kind === "enum" ? member.values : []));
    const closed = allowed.length > 1 && types.every(({ kind }) => ["enum", "boolean", "object"].includes(kind));
    if (closed && value.is === "literal" && typeof value.value === "string" && !allowed.includes(value.value)) {
      throw new Error(`"${value.value}" is not a possible value. ${suggest(value.value, allowed)}`);
    }
  }

  #collection(token: CollectionToken, scope: Scope): Expression {
    const entries = token.entries.map(([name, value]): Entry => [name, this.value(value, scope)]);
    const items = entries.map(([, value]) => value);
    if (token.is === "list") return { is: "list", items, ...listOf(unite(items.map(({ type }) => type))) };

    const object = objectOf(entries);
    const mayHoldNil = items.some(({ optional }) => optional);
    return mayHoldNil ? { is: "filter", name: "without_nil", input: object, args: [], ...sure("any") } : object;
  }

  #operation({ postfix }: LiquidExpression, scope: Scope): Expression {
    const operators = postfix.filter(is.isOperatorToken).map(({ operator }) => operator);
    if (operators.includes("and") && operators.includes("or")) throw new Error("mix and with or only in parentheses");

    // Operands wait for their scope, because the right side of `and` may rely on what the left has tested.
    const stack: ((scope: Scope) => Expression)[] = [];
    for (const token of postfix) {
      if (!is.isOperatorToken(token)) {
        stack.push((inner) => this.value(token, inner));
        continue;
      }
      const right = stack.pop();
      const left = token.operator === "not" ? right : stack.pop();
      if (!left || !right) throw new Error(`${token.operator} lacks an operand`);
      stack.push((inner) => this.#operator(token.operator, left(inner), right, inner));
    }
    if (stack.length !== 1) throw new Error("an operator is missing");
    return stack[0]!(scope);
  }

  #operator(operator: string, left: Expression, readRight: (scope: Scope) => Expression, scope: Scope): Expression {
    const typing = this.#typing;
    const result = sure("boolean");
    if (operator === "not") return { is: "not", of: typing.asCondition(left), ...result };
    if (operator === "and" || operator === "or") {
      const first = typing.asCondition(left);
      const second = typing.asCondition(readRight(operator === "and" ? scope.inner(first) : scope));
      return { is: "logic", operator, left: first, right: second, ...result };
    }

    const right = readRight(scope);
    if (operator === "contains") {
      return !typing.only(left, "list") && typing.only(left, "string", "enum", "icon", "date", "node", "markup")
        ? {
            is: "filter",
            name: "contains_text",
            input: typing.asString(left),
            args: [typing.asString(right)],
            ...result,
          }
        : { is: "filter", name: "contains", input: typing.asList(left), args: [right], ...result };
    }
    if (operator === "==" || operator === "!=") this.checkLiteral(right, left);
    else [left, right].forEach((operand) => typing.asNumber(operand));
    return { is: "compare", operator: operator as Comparison, left, right, ...result };
  }

  #path(start: Token | undefined, props: Token[], scope: Scope): Expression {
    const steps = [...props];
    const narrow = (value: Expression): Expression => (scope.knows(value) ? { ...value, optional: false } : value);
    const variable = (name: string): Expression =>
      name === "forloop"
        ? this.#loop(steps.shift()?.getText(), scope)
        : narrow({ is: "variable", name, ...scope.get(name) });

    let value = start ? this.value(start, scope) : variable(steps.shift()!.getText());
    for (const step of steps) {
      const name = step.getText();
      if (is.isWordToken(step)) {
        value = narrow({ is: "field", of: value, name, ...this.#typing.field(value, name) });
      } else {
        const index = this.#typing.asNumber(this.value(step, scope));
        value = { is: "index", of: this.#typing.asList(value), index, type: this.#typing.item(value), optional: true };
      }
    }
    return value;
  }

  #loop(property: string | undefined, { loop }: Scope): Expression {
    if (!loop) throw new Error("forloop is used outside a loop");
    const index: Expression = { is: "variable", name: (loop.index ??= `${loop.item}_index`), ...sure("integer") };
    const call = (name: string, input: Expression, ...args: Expression[]): Expression => ({
      is: "filter",
      name,
      input,
      args,
      ...sure("integer"),
    });
    const equals = (end: "first" | "last", right: Expression): Expression => ({
      is: "compare",
      loop: end,
      operator: "==",
      left: index,
      right,
      ...sure("boolean"),
    });

    if (property === "index0") return index;
    if (property === "index") return call("plus", index, literal(1));
    if (property === "first") return equals(property, literal(0));
    if (property === "last") return equals(property, call("minus", call("size", loop.list), literal(1)));
    throw new Error("forloop has index, index0, first and last");
  }

  #filter(input: Expression, { name, args: tokens }: FilterToken, scope: Scope): Expression {
    const args: Expression[] = [];
    const named: Entry[] = [];
    for (const token of tokens) {
      if (Array.isArray(token)) named.push([token[0] ?? "", this.value(token[1], scope)]);
      else args.push(this.value(token, scope));
    }

    if (input.is === "literal" && input.value === null && /^(merge|push|concat|compact)$/.test(name)) {
      throw new Error(`nil | ${name} hides what it makes: write [a, b] or { name: value }`);
    }
    const key = input.is === "literal" ? String(input.value) : undefined;
    if (name === "artwork" && key && args[0]?.is === "literal") {
      return literal(this.#sources.artwork(key, Number(args[0].value)));
    }
    if (name === "t" && key && !this.#sources.messages.includes(key)) {
      throw new Error(`there is no message ${key}. ${suggest(key, this.#sources.messages)}`);
    }

    const filter = Object.hasOwn(filters, name) ? filters[name] : undefined;
    if (!filter) throw new Error(`${name} is not a filter. ${suggest(name, Object.keys(filters))}`);
    const most = filter.takes.length - 1;
    if (args.length > most || args.length < most - (filter.optional ?? 0))
      throw new Error(`${name} takes ${most} argument(s)`);
    if (named.length > 0 && !filter.named) throw new Error(`${name} takes no named arguments`);

    const [first, ...rest] = [input, ...args].map((value, index) => this.#convert(value, filter.takes[index]!));
    if (name === "with_attributes" && named.length > 0) {
      // Named attributes come first, so that those a user gave win.
      const own = objectOf(named);
      rest[0] =
        rest[0] && rest[0].is !== "literal" ? { is: "list", items: [own, rest[0]], ...sure("attributes") } : own;
    } else if (named.length > 0) rest.push(objectOf(named));
    return { is: "filter", name, input: first!, args: rest, ...filter.gives(this.#typing, first!, ...rest) };
  }

  #convert(value: Expression, need: Need): Expression {
    if (need === "string") return this.#typing.asString(value);
    if (need === "printable") return this.#typing.asPrintable(value);
    if (need === "number") return this.#typing.asNumber(value);
    return need === "list" ? this.#typing.asList(value) : value;
  }
}
