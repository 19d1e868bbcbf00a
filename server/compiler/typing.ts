import { alternatives, type ScalarKind, type Type, type Types } from "../schema.ts";
import { suggest } from "../suggest.ts";
import type { Expression, Typed } from "./ast.ts";
import { unite } from "./scope.ts";

export const sure = (kind: ScalarKind): Typed => ({ type: { kind }, optional: false });
export const listOf = (item: Type): Typed => ({ type: { kind: "list", item }, optional: false });

export function literal(value: string | number | boolean | null): Expression {
  if (value === null) return { is: "literal", value, type: { kind: "union", members: [] }, optional: true };
  if (typeof value === "string")
    return { is: "literal", value, type: { kind: "enum", values: [value] }, optional: false };
  if (typeof value === "boolean") return { is: "literal", value, ...sure("boolean") };
  return { is: "literal", value, ...sure(Number.isInteger(value) ? "integer" : "number") };
}

/** Questions about types, and the conversions that make every engine treat a value alike. */
export class Typing {
  readonly types: Types;

  constructor(types: Types) {
    this.types = types;
  }

  /** Whether the value, unless it is nil, is always of one of these kinds. */
  only({ type }: Typed, ...kinds: Type["kind"][]): boolean {
    return alternatives(type, this.types).every(({ kind }) => kinds.includes(kind));
  }

  isPlainText(value: Typed): boolean {
    return this.only(value, "string", "enum", "icon", "date");
  }

  item(list: Typed): Type {
    const items = alternatives(list.type, this.types).flatMap((type) =>
      type.kind === "list" ? type.item : type.kind === "any" ? type : [],
    );
    if (items.length === 0 && !this.only(list)) throw new Error("this value is not a list");
    return unite(items);
  }

  field(object: Typed, name: string): Typed {
    const types = alternatives(object.type, this.types);
    if (types.some(({ kind }) => kind === "any" || kind === "attributes"))
      return { type: { kind: "any" }, optional: true };

    const objects = types.filter((type) => type.kind === "object");
    const fields = objects.flatMap(({ fields }) => (Object.hasOwn(fields, name) ? fields[name]! : []));
    if (fields.length === 0) {
      throw new Error(
        `there is no field ${name}. ${suggest(
          name,
          objects.flatMap(({ fields }) => Object.keys(fields)),
        )}`,
      );
    }
    const always = fields.length === objects.length && fields.every((field) => field.required || "default" in field);
    return { type: unite(fields.map(({ type }) => type)), optional: object.optional || !always };
  }

  /** Plain text, never nil and never safe markup. */
  asString(value: Expression): Expression {
    if (this.isPlainText(value) && !value.optional) return value;
    return { is: "filter", name: "string", input: value, args: [], ...sure("string") };
  }

  /** Something that prints the same everywhere: Ruby would write `1.0` and Python `True`. */
  asPrintable(value: Expression): Expression {
    return this.only(value, "string", "enum", "icon", "date", "integer") ? value : this.asString(value);
  }

  asList(value: Expression): Expression {
    const list = listOf(this.item(value));
    return value.optional ? { is: "filter", name: "list", input: value, args: [], ...list } : value;
  }

  asNumber(value: Expression): Expression {
    if (value.optional) throw new Error("this number may be missing: give it a default, or test it first");
    return value;
  }

  /** Where only truth matters, a boolean that may be nil needs no test for presence. */
  asBareCondition(value: Expression): Expression {
    if (value.is === "logic")
      return { ...value, left: this.asBareCondition(value.left), right: this.asBareCondition(value.right) };
    if (value.is === "not") return { ...value, of: this.asBareCondition(value.of) };
    return value.is === "present" && this.only(value.of, "boolean", "icon", "date") ? value.of : value;
  }

  asCondition(value: Expression): Expression {
    return this.only(value, "boolean") && !value.optional ? value : { is: "present", of: value, ...sure("boolean") };
  }
}
