/** The types of partial options. They are plain JSON, so every host language checks against the same data. */
export type Type =
  | { kind: ScalarKind }
  | { kind: "enum"; values: string[] }
  | { kind: "list"; item: Type }
  | ObjectType
  | { kind: "union"; members: Type[] }
  | { kind: "ref"; name: string };

export const scalarKinds = [
  "string",
  "number",
  "integer",
  "boolean",
  "node",
  "markup",
  "icon",
  "date",
  "attributes",
  "any",
] as const;
export type ScalarKind = (typeof scalarKinds)[number];

export interface ObjectType {
  kind: "object";
  fields: Record<string, Field>;
  /** The field that a bare value fills: with `content`, `"Save"` stands for `{ content: "Save" }`. */
  shorthand?: string;
}

export interface Field {
  type: Type;
  required?: true;
  default?: string | number | boolean;
  help?: string;
}

/** Named types. A partial's options are under the partial's own name. */
export type Types = Record<string, Type>;

/** The copied template that declares the types which belong to no one partial. */
export const SHARED_TYPES = "types";

/** The alternatives of a type, with references followed and unions flattened. */
export function alternatives(type: Type, types: Types): Exclude<Type, { kind: "ref" | "union" }>[] {
  if (type.kind === "union") return type.members.flatMap((member) => alternatives(member, types));
  if (type.kind !== "ref") return [type];

  const named = types[type.name];
  if (!named) throw new Error(`unknown type ${type.name}`);
  return alternatives(named, types);
}

/** A type as a header spells it. */
export function spell(type: Type): string {
  switch (type.kind) {
    case "enum":
      return type.values.map((value) => JSON.stringify(value)).join(" | ");
    case "list": {
      const item = spell(type.item);
      return item.includes("|") ? `(${item})[]` : `${item}[]`;
    }
    case "object": {
      const fields = Object.entries(type.fields);
      return `{ ${fields.map(([name, field]) => `${name}${field.required ? "" : "?"}: ${spell(field.type)}`).join(", ")} }`;
    }
    case "union": {
      const [single, perBreakpoint] = type.members;
      const responsive = single && perBreakpoint?.kind === "object" && "xs" in perBreakpoint.fields;
      return responsive ? `Responsive<${spell(single)}>` : type.members.map(spell).join(" | ");
    }
    case "ref":
      return /^[a-z]/.test(type.name) ? `Options<${type.name}>` : type.name;
    default:
      return type.kind;
  }
}

/** What the command and the docs know of the partials. */
export interface Manifest {
  /** `uses` are the partials that a template calls, and `reaches` all that can end up in its output. */
  partials: Record<
    string,
    { category: string; description: string; internal: boolean; uses: string[]; reaches: string[] }
  >;
  types: Types;
}
