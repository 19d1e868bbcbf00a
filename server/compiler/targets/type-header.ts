/** The comment in which a copied template declares what it takes. Each host's helper reads it back. */
import { SHARED_TYPES, spell, type Field, type Type } from "../../schema.ts";
import type { Library } from "../library.ts";

const WIDTH = 110;

/** The comment's text: a partial's options and the types that it introduces, or the shared types. */
export function typeHeader(owner: string, { types, owners }: Library): string {
  const names = Object.keys(owners).filter((name) => owners[name] === owner);
  const declarations = [...(owner === SHARED_TYPES ? [] : [owner]), ...names].map((name) =>
    declaration(name === owner ? "options" : name, types[name]!),
  );
  return `types: every call is checked against these, so edit them to allow another value.\n${declarations.join("\n")}\n`;
}

function declaration(name: string, type: Type): string {
  if (type.kind !== "object") return wrapped(`  ${name} = ${spell(type)}`);
  const fields = Object.entries(type.fields).map(([key, field]) => wrapped(`    ${fieldLine(key, field)}`));
  return [`  ${name} = {`, ...fields, `  }${type.shorthand ? ` shorthand ${type.shorthand}` : ""}`].join("\n");
}

function fieldLine(name: string, field: Field): string {
  const fallback = "default" in field ? ` = ${JSON.stringify(field.default)}` : "";
  return `${name}${field.required ? "" : "?"}: ${spell(field.type)}${fallback}`;
}

/** Breaks a long line between the members of a union. */
function wrapped(line: string): string {
  const indent = `${/^ */.exec(line)![0]}  `;
  const lines: string[] = [];
  for (const part of line.split(/ (?=\| )/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + part.length < WIDTH) lines.splice(-1, 1, `${last} ${part}`);
    else lines.push(last === undefined ? part : indent + part);
  }
  return lines.join("\n");
}
