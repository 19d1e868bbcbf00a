/** Each partial, icon and locale as an import of its own, so that a bundler keeps only those that an app uses. */
import { rmSync } from "node:fs";
import type { Library } from "../../server/compiler/library.ts";
import { notice } from "../../server/compiler/polaris-package.ts";
import { toFunction } from "../../server/compiler/targets/js.ts";
import { namesIn } from "../../server/named-types.ts";
import type { Types } from "../../server/schema.ts";
import { write } from "./files.ts";

type Texts = Record<string, string>;

const HOST_TYPES = "../types/server/hosts/js/index.js";

export function buildSingles(library: Library, types: Types, icons: Texts, locales: Record<string, Texts>): void {
  for (const folder of ["partials", "locales"]) rmSync(`dist/${folder}`, { recursive: true, force: true });
  const english = inGroups(locales.en!);
  writeIcons(icons);
  writeLocales(locales);
  writeModule("generated/english", constants(english, "english_"));
  writeModule("generated/types", constants(types, "type_"));

  const code = new Map(library.partials.map((partial) => [partial.name, toFunction(partial, library)]));
  const usesOf = new Map(library.partials.map(({ name, uses }) => [name, uses]));
  const typesOf = (names: string[]): string[] => reachable(names, (name) => namesIn(types[name]!));

  for (const { name, description, uses } of library.partials) {
    const partials = reachable([name], (used) => usesOf.get(used)!);
    // A default in a header may name an icon too. A message's key may be built up, but starts with its group.
    const source =
      partials.map((used) => code.get(used)).join() + JSON.stringify(typesOf(partials).map((type) => types[type]));
    const words = [...new Set(source.match(/(?<=")[A-Z]\w+(?=[".])/g))];
    const ownIcons = words.filter((word) => word in icons).join(", ");
    const groups = words
      .filter((word) => word in english)
      .map((group) => `english_${group}`)
      .join(", ");
    const ownTypes = typesOf([name]);

    writeModule(`partials/${name}`, [
      'import * as h from "../partial-runtime.js";',
      ...(groups ? [`import { ${groups} } from "../generated/english.js";`] : []),
      ...(ownIcons ? [`import { ${ownIcons} } from "../generated/icons.js";`] : []),
      `import { ${ownTypes.map((type) => `type_${type}`).join(", ")} } from "../generated/types.js";`,
      ...uses.filter((used) => used !== name).map((used) => `import { render_${used} } from "./${used}.js";`),
      `var check_${name} = h.checker("${name}", { ${ownTypes.map((type) => `${type}: type_${type}`).join(", ")} });`,
      `export ${code.get(name)}`,
      `export default /* @__PURE__ */ h.single(render_${name}, [${ownIcons}], [${groups}]);`,
    ]);
    writeDeclarations(`partials/${name}`, "SinglePartial", [
      `/** ${description} */`,
      `declare const partial: SinglePartial<"${name}">;`,
      "export default partial;",
    ]);
  }
}

function writeIcons(icons: Texts): void {
  const named = Object.fromEntries(Object.entries(icons).map(([name, svg]) => [name, { name, svg }]));
  writeModule("generated/icons", constants(named, ""));
  writeDeclarations(
    "generated/icons",
    "Icon",
    Object.keys(icons).map((name) => `export const ${name}: Icon;`),
  );
}

function writeLocales(locales: Record<string, Texts>): void {
  for (const [name, messages] of Object.entries(locales)) {
    writeModule(`locales/${name}`, [`export default ${JSON.stringify({ name, messages })};`]);
    writeDeclarations(`locales/${name}`, "Locale", ["declare const locale: Locale;", "export default locale;"]);
  }
}

/** Messages by the first word of their keys. */
function inGroups(messages: Texts): Record<string, Texts> {
  const groups: Record<string, Texts> = {};
  for (const [key, text] of Object.entries(messages)) (groups[key.split(".")[0]!] ??= {})[key] = text;
  return groups;
}

function reachable(starts: string[], next: (name: string) => string[]): string[] {
  const found = new Set(starts);
  for (const name of found) for (const other of next(name)) found.add(other);
  return [...found];
}

function constants(values: Record<string, unknown>, prefix: string): string[] {
  return Object.entries(values).map(([name, value]) => `export const ${prefix}${name} = ${JSON.stringify(value)};`);
}

function writeModule(path: string, lines: string[]): void {
  write(`dist/${path}.js`, [`/*! ${notice} */`, ...lines, ""].join("\n"));
}

function writeDeclarations(path: string, type: string, lines: string[]): void {
  write(`dist/${path}.d.ts`, [`import type { ${type} } from "${HOST_TYPES}";`, ...lines, ""].join("\n"));
}
