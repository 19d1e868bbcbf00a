import { alternatives, spell, type ObjectType, type Type, type Types } from "../../schema.ts";
import { suggest } from "../../suggest.ts";
import { isRecord, readAttributes } from "./attributes.ts";
import { escape, Markup } from "./markup.ts";

/** Returns the value in the one form that templates expect, or throws. It is never given null or undefined. */
type Check = (value: unknown) => unknown;

class OptionError extends Error {
  path = "";
}

const DECIMAL = /^-?\d+(\.\d+)?$/;

/** Checks a partial's options against its header, fills in defaults, and names what is wrong. */
export class OptionChecker {
  readonly #types: Types;
  readonly #icons: Record<string, string>;
  readonly #named = new Map<string, Check>();

  constructor(types: Types, icons: Record<string, string>) {
    this.#types = types;
    this.#icons = icons;
  }

  for(partial: string): Check {
    const check = this.#compile({ kind: "ref", name: partial });
    return (options) => {
      try {
        return check(options);
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
        throw new TypeError(`Polaris ${partial}: ${error.path.slice(1) || "the call"} ${error.message}`, {
          cause: error,
        });
      }
    };
  }

  #compile(type: Type): Check {
    const wrong = (value: unknown): never => {
      throw new OptionError(`must be ${type.kind === "object" ? "an object" : spell(type)}, not ${describe(value)}.`);
    };
    const string = (value: unknown): string =>
      typeof value === "string" ? value : isText(value) ? String(value) : wrong(value);
    const oneOf = (allowed: string[], what: string): Check => {
      const known = new Set(allowed);
      return (value) => {
        const name = string(value);
        if (known.has(name)) return name;
        throw new OptionError(`is "${name}", which is not ${what}. ${suggest(name, allowed)}`);
      };
    };

    switch (type.kind) {
      case "any":
        return (value) => value;
      case "string":
        return string;
      case "boolean":
        return (value) => (typeof value === "boolean" ? value : wrong(value));
      case "number":
      case "integer": {
        const fits = type.kind === "integer" ? Number.isInteger : Number.isFinite;
        return (value) => {
          const number = typeof value === "string" && DECIMAL.test(value) ? Number(value) : value;
          return fits(number) ? number : wrong(value);
        };
      }
      case "markup":
      case "node": {
        const node: Check = (value) => {
          if (value instanceof Markup) return value;
          if (Array.isArray(value)) return new Markup(escape(value.map((item) => node(item ?? false))));
          return value === false ? undefined : string(value);
        };
        return node;
      }
      case "date":
        return (value) => {
          if (isDate(string(value))) return value;
          throw new OptionError(`is ${describe(value)}, which is not a date as YYYY-MM-DD.`);
        };
      case "icon":
        return oneOf(Object.keys(this.#icons), "a Polaris icon");
      case "enum":
        return oneOf(type.values, "allowed");
      case "attributes":
        return (value) => {
          try {
            return readAttributes(value);
          } catch (error) {
            throw new OptionError(`${(error as Error).message}.`);
          }
        };
      case "list": {
        const item = this.#compile(type.item);
        const filler = alternatives(type.item, this.#types).some(
          (member) => member.kind === "node" || "shorthand" in member,
        )
          ? ""
          : null;
        return (value) =>
          Array.isArray(value)
            ? Array.from(value, (entry, index) => within(index, item, entry ?? filler))
            : wrong(value);
      }
      case "object":
        return this.#object(type, wrong);
      case "union": {
        const members = alternatives(type, this.#types);
        const checks = members.map((member) => this.#compile(member));
        return (value) => {
          const exact = members.findIndex((member) => this.#suits(member, value));
          const index =
            exact < 0 && isText(value) ? members.findIndex(({ kind }) => kind !== "boolean" && kind !== "list") : exact;
          return index < 0 ? wrong(value) : checks[index]!(value);
        };
      }
      case "ref": {
        // Compiled on first use, because a type may contain itself.
        let check: Check | undefined;
        return (value) => (check ??= this.#reference(type.name))(value);
      }
    }
  }

  #reference(name: string): Check {
    if (!this.#named.has(name)) this.#named.set(name, this.#compile(this.#types[name]!));
    return this.#named.get(name)!;
  }

  #object({ fields, shorthand }: ObjectType, wrong: Check): Check {
    const entries = Object.entries(fields);
    const checks = new Map(entries.map(([name, field]) => [name, this.#compile(field.type)]));
    const needed = entries.filter(([, field]) => field.required || "default" in field);

    return (value) => {
      const given = isRecord(value) ? value : shorthand ? { [shorthand]: value } : (wrong(value) as never);
      const checked: Record<string, unknown> = {};
      for (const name in given) {
        const check = checks.get(name);
        if (!check) throw new OptionError(`has the unknown option "${name}". ${suggest(name, [...checks.keys()])}`);
        const entry = given[name];
        if (entry !== undefined && entry !== null) checked[name] = within(name, check, entry);
      }
      for (const [name, field] of needed) {
        if ((checked[name] ??= field.default) === undefined) throw new OptionError(`needs the option "${name}".`);
      }
      return checked;
    };
  }

  /** Whether a member of a union is the one that a value is meant for. */
  #suits(type: Type, value: unknown): boolean {
    const { kind } = type;
    if (typeof value === "boolean") return kind === "boolean";
    if (typeof value === "number") return kind === "number" || kind === "integer" || kind === "node";
    if (Array.isArray(value)) return kind === "list" || kind === "node";
    if (value instanceof Markup) return kind === "markup" || kind === "node";
    if (typeof value !== "string") return kind === "object";
    if (type.kind === "enum") return type.values.includes(value);
    return kind === "icon"
      ? Object.hasOwn(this.#icons, value)
      : kind === "string" || kind === "node" || kind === "date";
  }
}

function within(step: string | number, check: Check, value: unknown): unknown {
  try {
    if (value === null) throw new OptionError("is missing.");
    return check(value);
  } catch (error) {
    if (error instanceof OptionError) error.path = (typeof step === "number" ? `[${step}]` : `.${step}`) + error.path;
    throw error;
  }
}

function isText(value: unknown): value is string | number | bigint | Markup {
  return typeof value === "string" || Number.isFinite(value) || typeof value === "bigint" || value instanceof Markup;
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function (a partial has no callbacks: use attributes with a data-action)";
  if (typeof value === "object") return value instanceof Date ? "a Date" : "an object";
  return typeof value === "number" ? String(value) : JSON.stringify(value);
}
