import { alternatives } from "../schema.ts";
import { suggest } from "../suggest.ts";
import type { Entry, Expression, Node } from "./ast.ts";
import { objectOf, type ExpressionReader } from "./expression.ts";
import type { Scope } from "./scope.ts";
import { finish, tokenize } from "./tokenizer.ts";
import { sure, type Typing } from "./typing.ts";

/** `class`, `style` and names with a hyphen are HTML attributes for the other partial's root. */
const isAttribute = ([name]: Entry): boolean => name.includes("-") || name === "class" || name === "style";

/** The other partial's check drops nil fields, so a literal that goes straight to it need not. */
function unfiltered(value: Expression): Expression {
  if (value.is === "filter" && value.name === "without_nil") return unfiltered(value.input);
  if (value.is === "list") return { ...value, items: value.items.map(unfiltered) };
  if (value.is !== "object") return value;
  return { ...value, entries: value.entries.map(([name, entry]) => [name, unfiltered(entry)]) };
}

/** Reads `"name" with object, option: value` and checks it against the named partial's header. */
export function readRender(
  source: string,
  scope: Scope,
  reader: ExpressionReader,
  typing: Typing,
): Extract<Node, { is: "render" }> {
  const [, partial, spreading, rest = ""] = /^"(\w+)"( with )?([^]*)$/.exec(source) ?? [];
  if (!partial) throw new Error('write render "name", option: value');

  const declared = typing.types[partial];
  if (declared?.kind !== "object") {
    const partials = Object.keys(typing.types).filter((name) => /^[a-z]/.test(name));
    throw new Error(`there is no partial ${partial}. ${suggest(partial, partials)}`);
  }

  const tokenizer = tokenize(rest);
  const spread = spreading ? reader.value(tokenizer.readValue(), scope) : undefined;
  if (spread?.optional) throw new Error("the object after with may be missing: test it first");
  const entries = tokenizer.readHashes().map((hash): Entry => {
    const [name, value] = [hash.name.getText(), reader.value(hash.value, scope)];
    const type = declared.fields[name]?.type;
    return [name, type && type.kind !== "any" ? unfiltered(value) : value];
  });
  finish(tokenizer);

  const spreadNames = spread
    ? alternatives(spread.type, typing.types).flatMap((type) =>
        type.kind === "object" ? Object.keys(type.fields) : [],
      )
    : [];
  const options = entries.filter((entry) => !isAttribute(entry));
  for (const name of [...spreadNames, ...options.map(([name]) => name)]) {
    if (!Object.hasOwn(declared.fields, name)) {
      throw new Error(`${partial} has no option ${name}. ${suggest(name, Object.keys(declared.fields))}`);
    }
  }
  for (const [name, value] of options) reader.checkLiteral(value, declared.fields[name]!);

  const own = entries.filter(isAttribute);
  if (own.length === 0) return { is: "render", partial, spread, options };

  const passed: Expression | undefined =
    options.find(([name]) => name === "attributes")?.[1] ??
    (spread && spreadNames.includes("attributes")
      ? { is: "field", of: spread, name: "attributes", ...typing.field(spread, "attributes") }
      : undefined);
  const attributes: Expression = passed
    ? { is: "list", items: [objectOf(own), passed], ...sure("attributes") }
    : objectOf(own);
  const others = options.filter(([name]) => name !== "attributes");
  return { is: "render", partial, spread, options: [...others, ["attributes", attributes]] };
}
