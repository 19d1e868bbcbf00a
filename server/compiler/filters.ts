import type { Expression, Typed } from "./ast.ts";
import { unite } from "./scope.ts";
import { listOf, sure, type Typing } from "./typing.ts";

/** What a filter needs. The compiler converts the value, so a target never meets nil where it expects text. */
export type Need = "string" | "printable" | "number" | "list" | "any";

interface Filter {
  /** The input, then each argument. */
  takes: [Need, ...Need[]];
  /** How many of the last arguments may be left out. */
  optional?: number;
  /** Takes `name: value` arguments, which arrive as one last object. */
  named?: true;
  gives: (typing: Typing, input: Expression, ...args: Expression[]) => Typed;
}

const string = (): Typed => sure("string");
const integer = (): Typed => sure("integer");
const sameList = (typing: Typing, list: Expression): Typed => listOf(typing.item(list));
const item = (typing: Typing, list: Expression): Typed => ({ type: typing.item(list), optional: true });

const arithmetic: Filter = {
  takes: ["number", "number"],
  gives: (typing, ...operands) =>
    sure(operands.every((operand) => typing.only(operand, "integer")) ? "integer" : "number"),
};

/** The closed list of filters. A target writes each in its engine's idiom, or calls the host's helper of that name. */
export const filters: Record<string, Filter> = {
  default: {
    takes: ["any", "any"],
    gives: (_, input, fallback) => ({ type: unite([input.type, fallback.type]), optional: fallback.optional }),
  },
  kind: { takes: ["any"], gives: string },
  json: { takes: ["any"], gives: string },

  append: { takes: ["printable", "printable"], gives: string },
  string: { takes: ["any"], gives: string },
  css: { takes: ["any"], gives: string },
  text: { takes: ["any"], gives: string },
  upcase_first: { takes: ["string"], gives: string },
  downcase: { takes: ["string"], gives: string },
  replace: { takes: ["string", "string", "string"], gives: string },
  split: { takes: ["string", "string"], gives: () => listOf({ kind: "string" }) },
  length: { takes: ["string"], gives: integer },
  xor_hash: { takes: ["string"], gives: integer },

  size: { takes: ["list"], gives: integer },
  first: { takes: ["list"], gives: item },
  last: { takes: ["list"], gives: item },
  join: { takes: ["list", "string"], gives: string },
  compact: { takes: ["list"], gives: sameList },
  slice: { takes: ["list", "number", "number"], gives: sameList },
  concat: {
    takes: ["list", "list"],
    gives: (typing, ...lists) => listOf(unite(lists.map((list) => typing.item(list)))),
  },
  push: { takes: ["list", "any"], gives: (typing, list, value) => listOf(unite([typing.item(list), value.type])) },
  where: { takes: ["list", "string", "any"], optional: 1, gives: sameList },
  map: {
    takes: ["list", "string"],
    gives: (typing, list, name) =>
      listOf(typing.field(item(typing, list), name.is === "literal" ? String(name.value) : "").type),
  },
  flatten: {
    takes: ["list", "string"],
    gives: (typing, list, name) => {
      const inner = typing.field(item(typing, list), name.is === "literal" ? String(name.value) : "");
      return listOf(unite([typing.item(list), typing.item(inner)]));
    },
  },
  positions: { takes: ["list"], gives: () => sure("any") },
  position_of: { takes: ["any", "string"], gives: () => ({ type: { kind: "integer" }, optional: true }) },
  merge: { takes: ["any"], named: true, gives: () => sure("any") },

  plus: arithmetic,
  minus: arithmetic,
  times: arithmetic,
  modulo: arithmetic,
  at_least: arithmetic,
  at_most: arithmetic,
  divided_by: { takes: ["number", "number"], gives: () => sure("number") },
  floor: { takes: ["number"], gives: integer },
  round: { takes: ["number"], gives: integer },

  t: { takes: ["string"], named: true, gives: string },
  or_current_locale: { takes: ["string"], gives: string },
  is_icon: { takes: ["string"], gives: () => sure("boolean") },
  has_class: { takes: ["any", "string"], gives: () => sure("boolean") },
  icon_svg: { takes: ["string"], gives: () => sure("markup") },
  forgery_field: { takes: ["any"], gives: () => sure("markup") },
  is_elsewhere: { takes: ["any"], gives: () => sure("boolean") },
  method_param: { takes: ["string"], gives: string },
  replace_markup: { takes: ["any", "string", "any"], gives: () => sure("markup") },
  unique_id: { takes: ["any", "string", "any", "any"], optional: 2, gives: string },
  responsive: { takes: ["any", "string", "string"], optional: 1, gives: string },
  with_attributes: { takes: ["any", "any", "string"], optional: 2, named: true, gives: () => sure("markup") },
  children: { takes: ["any"], gives: () => listOf({ kind: "markup" }) },
};
