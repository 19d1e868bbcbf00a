import { scalarKinds, type Field, type Type } from "../schema.ts";

const BREAKPOINTS = ["xs", "sm", "md", "lg", "xl"];

/** Reads a type as headers spell it: `"a" | "b"`, `Action[]`, `Responsive<SpaceScale>`, `{ a: node, b?: number }`. */
export function parseType(source: string): Type {
  const tokens: string[] = source.match(/"[^"]*"|\w+|\[\]|\S/g) ?? [];
  const fail = (): never => {
    throw new Error(`cannot read the type {${source}}`);
  };
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const closed = <T>(value: T, token: string): T => (take(token) ? value : fail());

  function union(): Type {
    const members = [list()];
    while (take("|")) members.push(list());

    const values = members.flatMap((member) => (member.kind === "enum" ? member.values : []));
    const merged: Type[] = members.filter((member) => member.kind !== "enum");
    // Text that suits no member is reported against the first, and a mistyped icon needs the nearest icon.
    if (values.length > 0) merged.splice(merged[0]?.kind === "icon" ? 1 : 0, 0, { kind: "enum", values });
    return merged.length === 1 ? merged[0]! : { kind: "union", members: merged };
  }

  function list(): Type {
    let type = single();
    while (take("[]")) type = { kind: "list", item: type };
    return type;
  }

  function single(): Type {
    const token = tokens.shift() ?? fail();
    if (token === "(") return closed(union(), ")");
    if (token === "{") return closed(object(), "}");
    if (token.startsWith('"')) return { kind: "enum", values: [token.slice(1, -1)] };
    if (token === "Responsive" && take("<")) return responsive(closed(union(), ">"));
    if (token === "Options" && take("<")) return closed({ kind: "ref", name: tokens.shift() ?? fail() }, ">");
    if (/^[A-Z]/.test(token)) return { kind: "ref", name: token };
    return { kind: scalarKinds.find((kind) => kind === token) ?? fail() };
  }

  function object(): Type {
    const fields: Record<string, Field> = {};
    do {
      const name = tokens.shift() ?? fail();
      const required = closed(!take("?"), ":");
      fields[name] = required ? { type: union(), required } : { type: union() };
    } while (take(","));
    return { kind: "object", fields };
  }

  const type = union();
  return tokens.length === 0 ? type : fail();
}

function responsive(type: Type): Type {
  const fields = Object.fromEntries(BREAKPOINTS.map((breakpoint) => [breakpoint, { type }]));
  return { kind: "union", members: [type, { kind: "object", fields }] };
}
