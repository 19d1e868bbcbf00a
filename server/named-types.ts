import type { Type, Types } from "./schema.ts";

/** The named types that some partials' options use, at any depth. Other partials' options are not among them. */
export function namedTypesOf(partials: string[], types: Types): string[] {
  const named = new Set(partials);
  for (const name of named) namesIn(types[name]!).forEach((used) => /^[A-Z]/.test(used) && named.add(used));
  return [...named].slice(partials.length);
}

/** The named types that a type refers to directly. */
export function namesIn(type: Type): string[] {
  if (type.kind === "ref") return [type.name];
  if (type.kind === "list") return namesIn(type.item);
  if (type.kind === "union") return type.members.flatMap(namesIn);
  return type.kind === "object" ? Object.values(type.fields).flatMap((field) => namesIn(field.type)) : [];
}
