import { manifest } from "../../server/manifest.ts";
import { alternatives, spell, type Field, type ObjectType, type Type } from "../../server/schema.ts";
import { icons } from "#generated/data";

export type ArgTypes = Record<
  string,
  { description?: string; control: { type: string }; options?: string[]; table: object }
>;

export function fieldsOf(partial: string): Record<string, Field> {
  return (manifest.types[partial] as ObjectType).fields;
}

/** Storybook's controls, from a partial's header. */
export function argTypesOf(partial: string): ArgTypes {
  return Object.fromEntries(
    Object.entries(fieldsOf(partial)).map(([name, field]) => [
      name,
      {
        description: field.help,
        ...controlFor(field.type),
        table: { type: { summary: spell(field.type) }, defaultValue: { summary: JSON.stringify(field.default) } },
      },
    ]),
  );
}

function controlFor(type: Type): Pick<ArgTypes[string], "control" | "options"> {
  const [first] = alternatives(type, manifest.types);
  if (first?.kind === "enum") return { control: { type: "select" }, options: first.values };
  if (first?.kind === "icon") return { control: { type: "select" }, options: Object.keys(icons) };

  const controls: Record<string, string> = {
    boolean: "boolean",
    number: "number",
    integer: "number",
    string: "text",
    node: "text",
    date: "text",
  };
  return { control: { type: controls[first?.kind ?? ""] ?? "object" } };
}
