/** Compares the partials' options with the prop types that @shopify/polaris ships. */
import ts from "typescript";
import { manifest } from "../../server/manifest.ts";
import { alternatives } from "../../server/schema.ts";

const ENTRY = "node_modules/@shopify/polaris/build/ts/src/index.d.ts";
const program = ts.createProgram([ENTRY], { strict: true, types: [], lib: ["lib.es2020.d.ts"], esModuleInterop: true });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));

const snake = (name) => name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_").toLowerCase();
const isPolaris = (symbol) =>
  symbol.declarations?.some((node) => node.getSourceFile().fileName.includes("/@shopify/polaris/")) ?? false;

function membersOf(type) {
  const sure = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  return sure.isUnion() ? sure.types : [sure];
}

function isCallback(type) {
  return (
    type.getCallSignatures().length > 0 && !/^(FunctionComponent|FC)$/.test((type.aliasSymbol ?? type.symbol)?.name)
  );
}

/** Each component and sub-component as `[its partial's name, the type of its props]`. */
function* components(symbols, prefix = "") {
  for (const symbol of symbols.filter(({ name }) => /^[A-Z][a-z]/.test(name))) {
    const type = checker.getTypeOfSymbol(symbol);
    const [call, construct] = [type.getCallSignatures()[0], type.getConstructSignatures()[0]];
    if (!call && !construct) continue;

    const name = prefix + snake(symbol.name.replace(/^(Unstable|Alpha)/, ""));
    const props = call ? call.parameters[0] : construct.getReturnType().getProperty("props");
    yield [name, props && checker.getTypeOfSymbol(props)];
    yield* components(type.getProperties(), `${name}_`);
  }
}

export const reactComponents = new Map(components(exported));

/** The components that are exported by their own name, and not as part of another. */
export const topLevel = exported.flatMap((symbol) => components([symbol]).next().value?.[0] ?? []);

/**
 * What a React type allows and an option's type does not: `button.ref_name` for a prop, and `button.size=huge` for a
 * value. A path starts at the nearest named type, so one entry serves every use of `Action`.
 */
export function gaps(theirs, ours, path, seen = new Set()) {
  if (ours.kind === "ref" && manifest.types[ours.name].kind === "object") path = ours.name;
  const members = membersOf(theirs);
  const accepted = alternatives(ours, manifest.types);
  const of = (...kinds) => accepted.filter(({ kind }) => kinds.includes(kind));
  const found = [];

  if (of("enum").length > 0 && of("string", "node", "any").length === 0) {
    const values = of("enum", "boolean").flatMap(({ values = ["true", "false"] }) => values);
    const literals = members.filter((type) => type.isLiteral()).map(({ value }) => String(value));
    found.push(...literals.filter((value) => !values.includes(value)).map((value) => `${path}=${value}`));
  }

  for (const member of members.filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
    if (seen.has(`${member.id} ${path}`)) continue;
    seen.add(`${member.id} ${path}`);

    if (checker.isArrayType(member)) {
      for (const { item } of of("list")) found.push(...gaps(checker.getTypeArguments(member)[0], item, path, seen));
    } else if (of("object").length > 0) {
      const named = ours.members?.find((type) => type.kind === "ref" && manifest.types[type.name].kind === "object");
      const fields = Object.assign({}, ...of("object").map(({ fields }) => fields));
      found.push(...missingProps(member, fields, named?.name ?? path, seen));
    }
  }
  return found;
}

/** Props that React's own types bring, such as `ref` and `aria-label`, go in `attributes`. */
function missingProps(type, fields, path, seen) {
  return type.getProperties().flatMap((prop) => {
    const propType = checker.getTypeOfSymbol(prop);
    const isNever = membersOf(propType)[0].flags & ts.TypeFlags.Never;
    if (!isPolaris(prop) || isNever || membersOf(propType).every(isCallback)) return [];

    const name = prop.name === "children" ? "content" : snake(prop.name);
    return fields[name] ? gaps(propType, fields[name].type, `${path}.${name}`, seen) : `${path}.${name}`;
  });
}
