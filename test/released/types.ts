import { join } from "node:path";
import ts from "typescript";
import { readJson } from "./releases.ts";

/** What a program that type-checked against one tree's entries could no longer do with the other's. */
export function typeBreaks(before, after) {
  const sourcesOf = (tree) =>
    Object.entries(readJson(tree, "package.json").exports)
      .filter(([, { types }]) => types?.startsWith("./dist/types/"))
      .map(([entry, { types }]) => [entry, join(tree, types.replace("dist/types/", "").replace(/\.d\.ts$/, ".ts"))]);
  const [old, now] = [before, after].map((tree) => new Map(sourcesOf(tree)));
  const { options } = ts.convertCompilerOptionsFromJson(readJson(after, "tsconfig.json").compilerOptions, after);
  const program = ts.createProgram([...old.values(), ...now.values()], { ...options, types: [], paths: undefined });
  const checker = program.getTypeChecker();

  const exportsOf = (path) => {
    const symbols = path ? checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))) : [];
    return new Map(symbols.map((s) => [s.name, s.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(s) : s]));
  };
  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes("node_modules"));
  const isPrivate = ({ name, valueDeclaration: node }) =>
    name.startsWith("#") || (node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
  const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
  const isPlain = (type) =>
    !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Instantiable | ts.TypeFlags.Intersection));
  const membersOf = (type) => (type.isUnion() ? type.types : [type]);
  const seen = new Set();

  /** Classes with private members are never assignable to their copies, so this walks both types side by side. */
  function* compare(path, was, is) {
    if (was === is || seen.has(`${was.id} ${is.id}`)) return;
    seen.add(`${was.id} ${is.id}`);
    if (was.isUnion() || is.isUnion() || isPlain(was)) {
      for (const member of membersOf(was).filter(isPlain))
        if (!checker.isTypeAssignableTo(member, is)) yield `${path} no longer has ${checker.typeToString(member)}`;
      const [others, counterparts] = [was, is].map((type) => membersOf(type).filter((member) => !isPlain(member)));
      if (others.length > 0 && counterparts.length === 0) yield `${path} is now ${checker.typeToString(is)}`;
      if (others.length === 1 && counterparts.length === 1) yield* compare(path, others[0], counterparts[0]);
      return;
    }
    if (!(was.flags & ts.TypeFlags.Object)) return;
    if (checker.isArrayType(was) && checker.isArrayType(is))
      return yield* compare(`${path}[]`, checker.getTypeArguments(was)[0], checker.getTypeArguments(is)[0]);

    for (const [index, signature] of was.getCallSignatures().entries()) {
      const next = is.getCallSignatures()[index];
      if (
        !next ||
        next.minArgumentCount > signature.minArgumentCount ||
        next.parameters.length < signature.parameters.length
      ) {
        yield `${path} takes other arguments`;
        continue;
      }
      for (const [at, parameter] of signature.parameters.entries())
        yield* compare(`${path}(${parameter.name})`, ...[parameter, next.parameters[at]].map(checker.getTypeOfSymbol));
      yield* compare(`${path}()`, signature.getReturnType(), next.getReturnType());
    }
    for (const member of was.getProperties().filter((symbol) => isOurs(symbol) && !isPrivate(symbol))) {
      const next = is.getProperty(member.name);
      const where = `${path}.${member.name}`;
      if (member.name.startsWith("__@")) continue;
      if (!next || isPrivate(next)) yield `${where} is gone`;
      else if (isOptional(member) && !isOptional(next)) yield `${where} is now required`;
      else yield* compare(where, checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(next));
    }
  }

  const breaks = [];
  for (const [entry, path] of old) {
    const exported = exportsOf(now.get(entry));
    for (const [name, was] of exportsOf(path)) {
      const is = exported.get(name);
      if (!is) breaks.push(`${entry}: ${name} is gone`);
      if (is && was.flags & ts.SymbolFlags.Value)
        breaks.push(...compare(name, ...[was, is].map(checker.getTypeOfSymbol)));
      if (is && was.flags & ts.SymbolFlags.Type)
        breaks.push(...compare(name, ...[was, is].map(checker.getDeclaredTypeOfSymbol)));
    }
  }
  return { breaks, compared: seen.size };
}
