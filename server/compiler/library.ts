import { alternatives, SHARED_TYPES, type Field, type Type, type Types } from "../schema.ts";
import type { Partial } from "./ast.ts";
import { atLine } from "./errors.ts";
import type { Sources } from "./expression.ts";
import { parseHeader } from "./header.ts";
import { Parser } from "./parser.ts";
import { Typing } from "./typing.ts";

export interface Library {
  partials: Partial[];
  types: Types;
  /** For each type that is no partial's options, the template that declares it. */
  owners: Record<string, string>;
}

const ATTRIBUTES: Field = { type: { kind: "attributes" }, help: "HTML attributes for the root element." };

/**
 * Compiles templates, keyed by `partials/category/name.liquid`, against each other.
 * A file that is not in a category only declares types.
 */
export function compileLibrary(
  files: Record<string, string>,
  { types: given, ...sources }: Omit<Sources, "typing"> & { types: Types },
): Library {
  const types = { ...given };
  const owners = Object.fromEntries(Object.keys(given).map((key) => [key, SHARED_TYPES]));
  const entries = Object.entries(files).map(([file, source]) => {
    const [, category, name] = /\/([^/]+)\/(\w+)\.liquid$/.exec(file) ?? [];
    const header = parseHeader(source, file);

    for (const [key, type] of Object.entries({ ...header.types, ...(name && { [name]: header.options }) })) {
      if (Object.hasOwn(types, key)) throw new Error(`${file}:1: ${key} is already declared`);
      types[key] = type;
      if (key !== name) owners[key] = name ?? SHARED_TYPES;
    }
    return { file, source, header, category, name };
  });

  for (const { file, header } of entries) {
    for (const { type, line } of header.mentions) atLine(file, line, () => checkNames(type, types));
  }
  const extensions = entries.flatMap(({ header }) => header.extensions);
  const fieldsOf = (type: Type): Record<string, Field> => {
    const [object] = alternatives(type, types);
    if (object?.kind !== "object") throw new Error("@extends needs an object type");
    const inherited = extensions.filter((extension) => extension.object === object).map(({ base }) => fieldsOf(base));
    return Object.assign({}, ...inherited, object.fields) as Record<string, Field>;
  };
  for (const { object } of extensions) object.fields = fieldsOf(object);

  const templates = entries.flatMap(({ name, category, ...entry }) =>
    name && category ? { name, category, ...entry } : [],
  );
  for (const { header } of templates) {
    delete header.options.fields.attributes;
    header.options.fields.attributes = ATTRIBUTES;
  }

  const typing = new Typing(types);
  const partials = templates.map(({ file, source, header, category, name }): Partial => {
    const parser = new Parser(source, header.end, file, { ...sources, typing });
    const { description, internal, options } = header;
    return { name, category, description, internal, options, body: parser.parse(options), uses: [...parser.uses] };
  });
  return { partials, types, owners };
}

function checkNames(type: Type, types: Types): void {
  if (type.kind === "ref") alternatives(type, types);
  if (type.kind === "list") checkNames(type.item, types);
  if (type.kind === "union") type.members.forEach((member) => checkNames(member, types));
  if (type.kind === "object") Object.values(type.fields).forEach((field) => checkNames(field.type, types));
}
