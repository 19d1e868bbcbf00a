/** What JavaScript's own values stand for: text, a list, a set of fields or a day. */
import { limits } from "../../limits.ts";
import { deeper, overLimit, Problem } from "./problem.ts";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Whether an object says how it prints, as a URL, a Date or a decimal does. */
function hasText(value: object): boolean {
  if (value.toString === Object.prototype.toString || typeof value.toString !== "function") return false;
  // An object from another realm, such as a test runner's, has that realm's Object.prototype.toString.
  return !Array.isArray(value) && !/^\[object \w+\]$/.test(printed(value));
}

// eslint-disable-next-line @typescript-eslint/no-base-to-string -- an object decides its own text
const printed = (value: object): string => String(value);

/** An array, a Set, a generator or the like. */
export function isList(value: unknown): value is Iterable<unknown> {
  if (Array.isArray(value)) return true;
  if (!isObject(value) || !(Symbol.iterator in value)) return false;
  return !(value instanceof Map || hasText(value));
}

/** A Map, or an object whose fields can be listed. */
export function isRecord(value: unknown): value is Record<string, unknown> | Map<unknown, unknown> {
  if (!isObject(value) || Array.isArray(value)) return false;
  if (hasText(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || value instanceof Map) return true;
  if (Symbol.iterator in value || "then" in value) return false;
  return Object.getPrototypeOf(prototype) === null || Object.keys(value).length > 0;
}

export function fieldsOf(record: object): Record<string, unknown> {
  return (record instanceof Map ? Object.fromEntries(record) : record) as Record<string, unknown>;
}

export function itemsOf(list: Iterable<unknown>): unknown[] {
  if (Array.isArray(list)) return list.length > limits.items ? overLimit(limits.items, "items") : (list as unknown[]);
  const items: unknown[] = [];
  for (const item of list) if (items.push(item) > limits.items) overLimit(limits.items, "items");
  return items;
}

/** A value's text, if it has one. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string")
    return value.length > limits.characters ? overLimit(limits.characters, "characters") : value;
  if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
  if (value instanceof Date) return value.toJSON() ?? undefined;
  return isObject(value) && hasText(value) ? printed(value) : undefined;
}

/** A Date as YYYY-MM-DDThh:mm:ss on the process's clock, which is how `new Date` reads that text. */
export function localTime(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toJSON()?.slice(0, -5) ?? wrong("a date", date);
}

/** A Date has no zone. One at midnight UTC is a day as `new Date("2026-06-05")` and most database clients give it. */
export function dayOf(date: Date): string {
  return (date.getTime() % 86_400_000 === 0 ? date.toJSON() : localTime(date)).split("T")[0]!;
}

/** JSON that keeps what JSON.stringify would empty or refuse: a Map, a Set and a BigInt. */
export function json(value: unknown): string {
  const depths = new Map<unknown, number>();
  return JSON.stringify(value ?? null, function (this: unknown, _, entry: unknown) {
    if (!isObject(entry)) return typeof entry === "bigint" ? String(entry) : entry;
    if (entry instanceof Promise) wrong("data", entry);
    const plain = isList(entry) ? itemsOf(entry) : isRecord(entry) ? fieldsOf(entry) : undefined;
    const kept = plain ?? (Object.keys(entry).length > 0 ? entry : (textOf(entry) ?? entry));
    depths.set(kept, deeper(depths.get(this) ?? 0));
    return kept;
  });
}

export function wrong(expected: string, value: unknown): never {
  throw new Problem(`must be ${expected}, not ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (isList(value)) return "a list";
  if (typeof value === "function") return "a function (a partial has no callbacks: use attributes with a data-action)";
  if (!isObject(value)) return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : "a Date";
  if ("then" in value) return "a promise (await it first)";
  const name = (value.constructor as { name?: string } | undefined)?.name;
  return name && name !== "Object" ? `an object of the class ${name}` : "an object";
}
