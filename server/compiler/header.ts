import type { Field, ObjectType, Type, Types } from "../schema.ts";
import { atLine } from "./errors.ts";
import { checkName } from "./scope.ts";
import { parseType } from "./type-syntax.ts";

export interface Header {
  description: string;
  internal: boolean;
  options: ObjectType;
  types: Types;
  /** Objects that also take the fields of a named type. */
  extensions: { object: ObjectType; base: Type; line: number }[];
  /** Every type that the header mentions, so that unknown names can be reported with their line. */
  mentions: { type: Type; line: number }[];
  /** The offset at which the template starts. */
  end: number;
}

const FIELD = /^\{(.+?)\} (?:(\w+)|\[(\w+)(?:=(.+?))?\]) - (.+)$/;

/** Reads the `{% doc %}` block that opens every partial. */
export function parseHeader(source: string, file: string): Header {
  const block = /^\{% doc %\}\n([^]*?)\{% enddoc %\}\n/.exec(source);
  if (!block) throw new Error(`${file}:1: a partial starts with {% doc %} … {% enddoc %}`);

  const header: Header = {
    description: "",
    internal: false,
    options: { kind: "object", fields: {} },
    types: {},
    extensions: [],
    mentions: [],
    end: block[0].length,
  };
  let open = header.options;

  function readLine(text: string, line: number): void {
    const [, tag, rest = ""] = /^(?:@(\w+) ?)?(.*)$/.exec(text)!;
    const read = (spelling: string): Type => {
      const type = parseType(spelling);
      header.mentions.push({ type, line });
      return type;
    };

    if (tag === undefined) header.description = `${header.description} ${rest}`.trim();
    else if (tag === "internal") header.internal = true;
    else if (tag === "param") addField(header.options, rest, read, checkName);
    else if (tag === "property") addField(open, rest, read);
    else if (tag === "shorthand") open.shorthand = rest;
    else if (tag === "extends") header.extensions.push({ object: open, base: read(rest), line });
    else if (tag === "typedef") {
      const [, alias, name] = /^(?:\{(.+)\} )?([A-Z]\w*)$/.exec(rest) ?? [];
      if (!name) throw new Error("write @typedef Name, or @typedef {type} Name");
      header.types[name] = alias ? read(alias) : (open = { kind: "object", fields: {} });
    } else throw new Error(`@${tag} is not a header tag`);
  }

  block[1]!.split("\n").forEach((text, index) => atLine(file, index + 2, () => readLine(text.trim(), index + 2)));
  return header;
}

function addField(
  object: ObjectType,
  text: string,
  read: (spelling: string) => Type,
  check?: (name: string) => void,
): void {
  const [, type, required, optional, fallback, help] = FIELD.exec(text) ?? [];
  const name = required ?? optional;
  if (!type || !name || !help) throw new Error("write {type} name - help, or {type} [name=default] - help");
  if (Object.hasOwn(object.fields, name)) throw new Error(`${name} is declared twice`);
  check?.(name);

  const field: Field = { type: read(type), help };
  if (required) field.required = true;
  if (fallback) field.default = JSON.parse(fallback) as Field["default"];
  object.fields[name] = field;
}
