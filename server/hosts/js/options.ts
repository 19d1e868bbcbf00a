import { limits } from "../../limits.ts";
import { alternatives, spell, type Field, type ObjectType, type Type, type Types } from "../../schema.ts";
import { suggest } from "../../suggest.ts";
import { readAttributes } from "./attributes.ts";
import { inputTime, readers, spellAsOffered } from "./fields.ts";
import { Markup, Sequence } from "./markup.ts";
import { deeper, naming, Problem } from "./problem.ts";
import { plainText } from "./tags.ts";
import { dayOf, fieldsOf, isList, isRecord, itemsOf, json, textOf, wrong } from "./values.ts";

/** Returns the value in the one form that templates expect, or throws. It is never given null or undefined. */
type Check = (value: unknown, depth: number) => unknown;

/** One option of a partial: its place in the header, its check, and the values that the check would give back. */
interface Slot {
  index: number;
  check: Check;
  takesText: boolean;
  takesMarkup: boolean;
  takesBoolean: boolean;
  words: Set<string>;
}

const DECIMAL = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;

/** Checks a partial's options against its header, fills in defaults, and names what is wrong. */
export class OptionChecker {
  readonly #types: Types;
  readonly #icons: ReadonlySet<string>;
  readonly #named = new Map<string, Check>();

  constructor(types: Types, icons: ReadonlySet<string>) {
    this.#types = types;
    this.#icons = icons;
  }

  /** The check gives each option's value in the order of the header, which is quicker to fill and read than names. */
  for(partial: string): (options: unknown) => unknown[] {
    let check: ((options: unknown) => unknown[]) | undefined;
    return naming(partial, "the call", (options) => (check ??= this.#inOrder(partial))(options));
  }

  #inOrder(partial: string): (options: unknown) => unknown[] {
    const { fields } = this.#types[partial] as ObjectType;
    const names = Object.keys(fields);
    const checkWhole = this.#reference(partial);
    const whole = (options: unknown): unknown[] => {
      const checked = checkWhole(options, -1) as Record<string, unknown>;
      return names.map((name) => checked[name]);
    };
    if (offersChoices(fields)) return whole;

    const slots = new Map(names.map((name, index) => [name, this.#slot(name, fields[name]!, index)]));
    const defaults: unknown[] = names.map((name) => fields[name]!.default);
    const required = names.filter((name) => fields[name]!.required).map((name) => slots.get(name)!.index);

    return (options) => {
      if (!isRecord(options)) return whole(options);
      const given = fieldsOf(options);
      const values = defaults.slice();
      for (const name in given) {
        const slot = slots.get(name);
        if (!slot) throw unknownOption(name, names);
        const entry = given[name];
        if (entry === undefined || entry === null) continue;
        if (isReady(entry, slot)) values[slot.index] = entry;
        else {
          const read = entry instanceof Date ? inputTime(entry, name, given.type) : entry;
          values[slot.index] = within(name, slot.check, read, -1) ?? defaults[slot.index];
        }
      }
      for (const index of required) if (values[index] === undefined) throw missingOption(names[index]!);
      return values;
    };
  }

  #slot(name: string, field: Field, index: number): Slot {
    const members = alternatives(field.type, this.#types);
    const only = members.length === 1 ? members[0] : undefined;
    return {
      index,
      check: this.#field(name, field),
      takesText: only?.kind === "string" || only?.kind === "node",
      takesMarkup: only?.kind === "node",
      takesBoolean: members.some(({ kind }) => kind === "boolean") && !readers.has(name),
      words: new Set(only?.kind === "enum" ? only.values : []),
    };
  }

  #compile(type: Type): Check {
    const refuse = (value: unknown): never => wrong(type.kind === "object" ? "an object" : spell(type), value);
    const string = (value: unknown): string =>
      value instanceof Markup ? plainText(value) : (textOf(value) ?? refuse(value));
    const oneOf = (allowed: string[], what: string): Check => {
      const known = new Set(allowed);
      return (value) => {
        const name = string(value);
        if (known.has(name)) return name;
        throw new Problem(`is "${name.slice(0, 60)}", which is not ${what}. ${suggest(name.slice(0, 60), allowed)}`);
      };
    };

    switch (type.kind) {
      case "any":
        return (value) => (typeof value === "object" ? (JSON.parse(json(value)) as unknown) : value);
      case "string":
        return string;
      case "boolean":
        return (value) => (typeof value === "boolean" ? value : refuse(value));
      case "number":
      case "integer": {
        const fits = type.kind === "integer" ? Number.isInteger : Number.isFinite;
        return (value) => {
          const number = typeof value === "number" ? value : DECIMAL.test(string(value)) ? Number(string(value)) : NaN;
          return fits(number) ? number : refuse(value);
        };
      }
      case "markup":
      case "node": {
        const node: Check = (value, depth) => {
          if (value instanceof Markup) return value;
          if (!isList(value)) return value === false ? undefined : string(value);
          return new Sequence(itemsOf(value).map((item) => node(item ?? false, deeper(depth))));
        };
        return node;
      }
      case "date":
        return (value) => {
          const day = value instanceof Date ? dayOf(value) : string(value);
          if (isDate(day)) return day;
          throw new Problem(`is ${JSON.stringify(day.slice(0, 60))}, which is not a date as YYYY-MM-DD.`);
        };
      case "icon":
        return oneOf([...this.#icons], "a Polaris icon");
      case "enum":
        return oneOf(type.values, "allowed");
      case "attributes":
        return (value) => readAttributes(value);
      case "list": {
        const item = this.#compile(type.item);
        const filler = alternatives(type.item, this.#types).some(
          (member) => member.kind === "node" || "shorthand" in member,
        )
          ? ""
          : null;
        return (value, depth) =>
          isList(value)
            ? [...itemsOf(value)].map((entry, index) => within(index, item, entry ?? filler, depth))
            : refuse(value);
      }
      case "object":
        return this.#object(type, refuse);
      case "union": {
        const members = alternatives(type, this.#types);
        const checks = members.map((member) => this.#compile(member));
        const forDates = members.findIndex(({ kind }) => kind === "date");
        const forText = members.findIndex(({ kind }) => kind !== "boolean" && kind !== "list");
        return (value, depth) => {
          let index = value instanceof Date ? forDates : -1;
          if (index < 0) index = members.findIndex((member) => this.#suits(member, value));
          if (index < 0 && textOf(value) !== undefined) index = forText;
          return index < 0 ? refuse(value) : checks[index]!(value, depth);
        };
      }
      case "ref": {
        // Compiled on first use, because a type may contain itself.
        let check: Check | undefined;
        return (value, depth) => (check ??= this.#reference(type.name))(value, depth);
      }
    }
  }

  #reference(name: string): Check {
    if (!this.#named.has(name)) this.#named.set(name, this.#compile(this.#types[name]!));
    return this.#named.get(name)!;
  }

  #object({ fields, shorthand }: ObjectType, refuse: (value: unknown) => never): Check {
    const entries = Object.entries(fields);
    const checks = new Map(entries.map(([name, field]) => [name, this.#field(name, field)]));
    const needed = entries.filter(([, field]) => field.required || "default" in field);
    const hasChoices = offersChoices(fields);

    return (value, depth) => {
      const isWhole = isRecord(value) || hasOnly(fields, value);
      const given = isWhole ? fieldsOf(value as object) : shorthand ? { [shorthand]: value } : refuse(value);
      const checked: Record<string, unknown> = {};
      for (const name in given) {
        const check = checks.get(name);
        if (!check) throw unknownOption(name, [...checks.keys()]);
        const entry = given[name] instanceof Date ? inputTime(given[name], name, given.type) : given[name];
        if (entry !== undefined && entry !== null) checked[name] = within(name, check, entry, depth);
      }
      for (const [name, field] of needed) {
        if ((checked[name] ??= field.default) === undefined) throw missingOption(name);
      }
      if (hasChoices) spellAsOffered(checked);
      return checked;
    };
  }

  #field(name: string, { type }: Field): Check {
    const check = this.#compile(type);
    const kinds = alternatives(type, this.#types).map(({ kind }) => kind);
    const reader = readers.get(name);
    if (reader && kinds.some((kind) => kind === reader.kind)) return (value, depth) => check(reader.read(value), depth);

    // An empty field submits "", which is no date and no number.
    const takesText = kinds.some((kind) => kind === "string" || kind === "node");
    if (takesText || !kinds.some((kind) => kind === "date" || kind === "number" || kind === "integer")) return check;
    return (value, depth) => (value === "" ? undefined : check(value, depth));
  }

  /** Whether a member of a union is the one that a value is meant for. */
  #suits(type: Type, value: unknown): boolean {
    const { kind } = type;
    if (typeof value === "boolean") return kind === "boolean";
    if (typeof value === "number") return kind === "number" || kind === "integer" || kind === "node";
    if (value instanceof Markup) return kind === "markup" || kind === "node";
    if (isList(value)) return kind === "list" || kind === "node";

    const text = textOf(value);
    if (text === undefined) return kind === "object";
    if (type.kind === "object") return hasOnly(type.fields, value);
    if (type.kind === "enum") return type.values.includes(text);
    if (kind === "date") return isDate(text);
    return kind === "icon" ? this.#icons.has(text) : kind === "string" || kind === "node";
  }
}

function isReady(value: unknown, slot: Slot): boolean {
  if (typeof value === "string") return slot.takesText ? value.length <= limits.characters : slot.words.has(value);
  return typeof value === "boolean" ? slot.takesBoolean : slot.takesMarkup && value instanceof Markup;
}

const offersChoices = (fields: Record<string, Field>): boolean => "options" in fields || "choices" in fields;
const missingOption = (name: string): Problem => new Problem(`needs the option "${name}".`);
const unknownOption = (name: string, allowed: string[]): Problem =>
  new Problem(`has the unknown option "${name}". ${suggest(name, allowed)}`);

function within(step: string | number, check: Check, value: unknown, depth: number): unknown {
  try {
    if (value === null) throw new Problem("is missing.");
    return check(value, deeper(depth));
  } catch (error) {
    if (error instanceof Problem) error.path = (typeof step === "number" ? `[${step}]` : `.${step}`) + error.path;
    throw error;
  }
}

/** Whether an object that also has a text is made of these fields, as an app's own class for an action may be. */
function hasOnly(fields: Record<string, Field>, value: unknown): boolean {
  const names = typeof value === "object" && !isList(value) ? Object.keys(value ?? {}) : [];
  return names.length > 0 && names.every((name) => Object.hasOwn(fields, name));
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
}
