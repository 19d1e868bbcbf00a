import { rmSync } from "node:fs";
import { formats } from "../../server/cli/formats.ts";
import { compileLibrary } from "../../server/compiler/library.ts";
import * as polaris from "../../server/compiler/polaris-package.ts";
import { reachOf } from "../../server/compiler/reach.ts";
import { toDeclarations } from "../../server/compiler/targets/declarations.ts";
import { comments, engines } from "../../server/compiler/targets/index.ts";
import { toJavaScript } from "../../server/compiler/targets/js.ts";
import { typeHeader } from "../../server/compiler/targets/type-header.ts";
import { SHARED_TYPES, type Manifest, type Types } from "../../server/schema.ts";
import { read, readAll, write } from "./files.ts";
import { buildSingles } from "./singles.ts";

/** Language tags that Polaris has no file for, and the locale that serves them. */
const localeAliases = { no: "nb", nn: "nb", pt: "pt-BR", zh: "zh-CN", "zh-hant": "zh-TW", "zh-hk": "zh-TW" };

/** Compiles partials/ to functions and types in dist/generated, and to each engine's files in dist/templates. */
export function buildPartials(): void {
  const icons = polaris.icons();
  const locales = withOwnMessages(polaris.locales());
  const library = compileLibrary(readAll("partials", ".liquid"), {
    types: polaris.tokenTypes(),
    messages: Object.keys(locales.en!),
    artwork: polaris.artwork,
  });
  const types = JSON.parse(
    JSON.stringify(library.types, (key, value: unknown) => (key === "help" ? undefined : value)),
  ) as Types;
  const manifest: Manifest = {
    types: library.types,
    partials: Object.fromEntries(
      library.partials.map((partial) => {
        const { name, category, description, internal, uses } = partial;
        return [name, { category, description, internal, uses, reaches: reachOf(partial, library.partials) }];
      }),
    ),
  };

  write("dist/generated/options.d.ts", toDeclarations(library, Object.keys(icons)));
  write("dist/generated/partials.js", `/*! ${polaris.notice} */\n${toJavaScript(library)}`);
  write(
    "dist/generated/partials.d.ts",
    "export default function <M>(helpers: object): Map<string, (options: unknown, locale: string) => M>;\n",
  );
  writeData("data", {
    icons: [icons, "Record<string, string>"],
    locales: [locales, "Record<string, Record<string, string>>"],
    types: [types, "Record<string, never>"],
  });
  writeNames(Object.keys(icons), Object.keys(locales));
  buildSingles(library, types, icons, locales);
  writeData("manifest", { manifest: [manifest, "unknown"] });

  rmSync("dist/templates", { recursive: true, force: true });
  const data = {
    notice: polaris.notice,
    partials: library.partials.map(({ name }) => name),
    types,
    owners: library.owners,
    icons,
    renamedIcons: JSON.parse(read("server/hosts/ruby/renamed_icons.json")) as Record<string, string>,
    locales,
    localeAliases,
  };
  write("dist/templates/polaris_data.json", `${JSON.stringify(data)}\n`);

  for (const [engine, compile] of Object.entries(engines)) {
    const { fileName } = formats[engine as keyof typeof engines];
    const heading = ["The types that several partials share. Nothing renders this file.", polaris.notice];
    const shared = [...heading, typeHeader(SHARED_TYPES, library)].map(comments[engine as keyof typeof engines]);
    write(`dist/templates/${engine}/${fileName(SHARED_TYPES)}`, `${shared.join("\n")}\n`);
    for (const partial of library.partials)
      write(`dist/templates/${engine}/${fileName(partial.name)}`, compile(partial, library));
  }
}

/** Adds the kit's own messages, which sit beside the partials as `{ key: { locale: text } }`. */
function withOwnMessages(locales: ReturnType<typeof polaris.locales>): typeof locales {
  for (const [file, source] of Object.entries(readAll("partials", ".messages.json"))) {
    for (const [key, texts] of Object.entries(JSON.parse(source) as Record<string, Record<string, string>>)) {
      if (key in locales.en!) throw new Error(`${file}: the message ${key} already exists`);
      for (const [locale, messages] of Object.entries(locales)) {
        const text = texts[locale];
        if (text === undefined) throw new Error(`${file}: ${key} has no text for ${locale}`);
        messages[key] = text;
      }
    }
  }
  return locales;
}

/** The names alone, by which a single partial tells an icon or locale that was not given from one that does not exist. */
function writeNames(icons: string[], locales: string[]): void {
  const byTag = [...locales.map((name) => [name.toLowerCase(), name]), ...Object.entries(localeAliases)];
  write(
    "dist/generated/names.js",
    `export const iconNames = new Set("${icons.join(" ")}".split(" "));\nexport const localeNames = new Map(${JSON.stringify(byTag)});\n`,
  );
  write(
    "dist/generated/names.d.ts",
    "export const iconNames: ReadonlySet<string>;\nexport const localeNames: ReadonlyMap<string, string>;\n",
  );
}

function writeData(name: string, exports: Record<string, [value: unknown, type: string]>): void {
  const entries = Object.entries(exports);
  const values = entries.map(
    ([key, [value]]) => `export const ${key} = JSON.parse(${JSON.stringify(JSON.stringify(value))});\n`,
  );
  write(`dist/generated/${name}.js`, `/*! ${polaris.notice} */\n${values.join("")}`);
  write(`dist/generated/${name}.d.ts`, entries.map(([key, [, type]]) => `export const ${key}: ${type};\n`).join(""));
}
