/** What the options of a form's fields mean beyond their types: errors, choices and values. */
import type { Type } from "../../schema.ts";
import { escape, Markup } from "./markup.ts";
import { deeper } from "./problem.ts";
import { source } from "./tags.ts";
import { dayOf, isList, itemsOf, localTime, textOf, wrong } from "./values.ts";

/** By an option's name: how its value is read before it is checked, where its type has this kind. */
export const readers = new Map<string, { kind: Type["kind"]; read: (value: unknown) => unknown }>([
  ["error", { kind: "node", read: messages }],
  ["message", { kind: "node", read: messages }],
  ["options", { kind: "list", read: choices }],
  ["choices", { kind: "list", read: choices }],
  ["value", { kind: "string", read: fieldValue }],
]);

/** One message a line. */
function messages(value: unknown, depth = 0): unknown {
  if (value instanceof AggregateError) return messages(value.errors, deeper(depth));
  if (value instanceof Error) return value.message;
  if (!isList(value)) return value;

  const lines = itemsOf(value).map((item) => {
    const message = item === false ? "" : (messages(item, deeper(depth)) ?? "");
    return escape(message instanceof Markup ? message : (textOf(message) ?? wrong("text", message)));
  });
  return new Markup(lines.filter((line) => /\S/.test(line)).join("<br>"));
}

/** A Map gives each value its label. */
function choices(value: unknown): unknown {
  return value instanceof Map ? itemsOf(value).map((pair) => choice(...(pair as [unknown, unknown]))) : value;
}

function choice(key: unknown, entry: unknown): object {
  return entry instanceof Map ? { title: key, options: entry } : { value: key ?? "", label: entry };
}

function fieldValue(value: unknown): unknown {
  return typeof value === "boolean" ? String(value) : value instanceof Markup ? source(value) : value;
}

/** A Date in the one form that an input of this type keeps. A browser empties the input for any other. */
export function inputTime(date: Date, name: string, type: unknown): unknown {
  if (!/^(value|min|max)$/.test(name) || Number.isNaN(date.getTime())) return date;
  switch (type) {
    case "date":
      return dayOf(date);
    case "month":
      return dayOf(date).slice(0, -3);
    case "week":
      return weekOf(dayOf(date));
    case "datetime-local":
      return localTime(date);
    case "time":
      return localTime(date).slice(-8);
    default:
      return date;
  }
}

/** A week belongs to the year of its Thursday. */
function weekOf(day: string): string {
  const thursday = new Date(day);
  thursday.setUTCDate(thursday.getUTCDate() + 4 - (thursday.getUTCDay() || 7));
  const year = thursday.getUTCFullYear();
  const week = Math.floor((thursday.getTime() - Date.UTC(year, 0)) / (7 * 86_400_000)) + 1;
  return `${year}-W${String(week).padStart(2, "0")}`;
}

interface Choice {
  value?: string;
  label?: string | Markup;
  options?: Choice[];
}

/** Spells what is chosen as the choices do, so that 7.5 chooses "7.50" and not the first of them. */
export function spellAsOffered(checked: Record<string, unknown>): void {
  const name = checked.selected === undefined ? "value" : "selected";
  const isDecimal = (text: unknown): text is string => typeof text === "string" && /^-?\d+(\.\d{1,99})?$/.test(text);
  const shortest = (decimal: string): string => (decimal.includes(".") ? decimal.replace(/\.?0{0,99}$/, "") : decimal);
  let offered: Map<string, string> | undefined;

  const spell = (chosen: unknown): unknown => {
    if (Array.isArray(chosen)) return chosen.map(spell);
    if (typeof chosen === "object") return { ...chosen, value: spell((chosen as Choice).value) };
    if (!isDecimal(chosen)) return chosen;
    if (!offered) {
      const values = valuesOf((checked.options ?? checked.choices ?? []) as Choice[]).filter(isDecimal);
      offered = new Map([shortest, String].flatMap((key) => values.map((value) => [key(value), value] as const)));
    }
    return offered.get(chosen) ?? offered.get(shortest(chosen)) ?? chosen;
  };
  if (checked[name] !== undefined) checked[name] = spell(checked[name]);
}

function valuesOf(offered: Choice[]): unknown[] {
  return offered.flatMap(({ value, label, options }) => (options ? valuesOf(options) : (value ?? label)));
}
