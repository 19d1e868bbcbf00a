import type { ScalarKind, Type } from "../../schema.ts";
import type { Library } from "../library.ts";

const SCALARS: Record<ScalarKind, string> = {
  string: "string | number",
  number: "number",
  integer: "number",
  boolean: "boolean",
  node: "Content<M>",
  markup: "M",
  icon: "IconName",
  date: "string",
  attributes: "Attributes",
  any: "unknown",
};

/** TypeScript for every partial's options. `M` is the type of safe markup. */
export function toDeclarations({ partials, types }: Library, icons: string[]): string {
  return [
    `export type IconName = ${icons.map((name) => `"${name}"`).join(" | ")};`,
    "export type Content<M> = string | number | M | false | null | undefined | readonly Content<M>[];",
    "type AttributeValue = string | number | boolean | null | undefined;",
    "export type Attributes = Record<string, AttributeValue | readonly AttributeValue[] | Record<string, unknown>>;",
    ...Object.entries(types).map(([name, type]) => `export type ${typeName(name)}<M> = ${write(type)};`),
    "export interface OptionsByName<M> {",
    ...partials.map(({ name, description }) => `/** ${description} */\n${name}: ${typeName(name)}<M>;`),
    "}\n",
  ].join("\n");
}

function typeName(name: string): string {
  return /^[A-Z]/.test(name)
    ? name
    : `${name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}PartialOptions`;
}

function write(type: Type): string {
  switch (type.kind) {
    case "enum":
      return type.values.map((value) => JSON.stringify(value)).join(" | ");
    case "list":
      return `ReadonlyArray<${write(type.item)}>`;
    case "union":
      return type.members.map(write).join(" | ");
    case "ref":
      return `${typeName(type.name)}<M>`;
    case "object": {
      const fields = Object.entries(type.fields).map(([name, field]) => {
        const help = field.help
          ? `/** ${field.help}${"default" in field ? ` @default ${JSON.stringify(field.default)}` : ""} */\n`
          : "";
        return field.required
          ? `${help}${name}: ${write(field.type)};`
          : `${help}${name}?: ${write(field.type)} | null | undefined;`;
      });
      const shorthand = type.shorthand && type.fields[type.shorthand];
      return `{\n${fields.join("\n")}\n}${shorthand ? ` | ${write(shorthand.type)}` : ""}`;
    }
    default:
      return SCALARS[type.kind];
  }
}
