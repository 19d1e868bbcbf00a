/** Loops over sample records. A page draws them unrolled, and a snippet writes them as its language does. */
import type { Tree } from "./tree.ts";

/** One value of the record that a loop has reached, such as `order.total`. */
export interface Field {
  $field: string;
  of: string;
}

export interface Loop {
  /** The list's name, and a record's. */
  $each: string;
  item: string;
  records: object[];
  body: unknown;
}

export interface Branch {
  $if: Field;
  yes: Tree;
  no: Tree;
}

const having =
  <Node>(key: keyof Node) =>
  (value: unknown): value is Node =>
    typeof value === "object" && value !== null && key in value;

export const isField = having<Field>("$field");
export const isLoop = having<Loop>("$each");
export const isBranch = having<Branch>("$if");

/**
 * A loop, as an option or among a partial's content. It has the type of what it unrolls to. `write` gets stand-ins for a
 * record's values, which it can pass on or give to `when`, and cannot compute with.
 */
export function each<Item extends object, Body>(item: string, records: Item[], write: (record: Item) => Body): Body[] {
  const fields = Object.keys(records[0]!).map((key): [string, Field] => [key, { $field: key, of: item }]);
  const loop: Loop = { $each: `${item}s`, item, records, body: write(Object.fromEntries(fields) as Item) };
  return loop as unknown as Body[];
}

/** One of two contents, by a record's value. */
export function when(field: boolean, yes: Tree, no: Tree): Tree {
  return { $if: field, yes, no } as unknown as Tree;
}

/** A story whose `args` have loops. Only its snippet sees them. */
export function withLoops<Story extends { args: object; parameters?: object }>(story: Story): Story {
  return { ...story, args: unroll(story.args), parameters: { ...story.parameters, written: story.args } };
}

export function unroll<Value>(value: Value, record: object = {}): Value {
  const inner = (entry: unknown): unknown => unroll(entry, record);
  if (typeof value !== "object" || value === null) return value;
  if (isField(value)) return (record as Record<string, Value>)[value.$field]!;
  if (isBranch(value)) return inner(inner(value.$if) ? value.yes : value.no) as Value;
  if (isLoop(value)) return value.records.map((one) => unroll(value.body, one)) as Value;
  if (Array.isArray(value)) return value.flatMap((entry) => (isLoop(entry) ? inner(entry) : [inner(entry)])) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, inner(entry)])) as Value;
}

/** Every loop in an example. */
export function loopsOf(value: unknown): Loop[] {
  if (typeof value !== "object" || value === null) return [];
  return isLoop(value) ? [value] : Object.values(value).flatMap(loopsOf);
}
