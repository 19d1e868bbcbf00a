/** Reads what the kit may not commit (icons, drawings, locales, tokens, CSS) from Shopify's installed packages. */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { Types } from "../schema.ts";

const require = createRequire(import.meta.url);
const polaris = dirname(require.resolve("@shopify/polaris/package.json"));
const read = (...path: string[]): string => readFileSync(join(...path), "utf8");
const distOf = (name: string): string => require.resolve(name).replace(/([\\/]dist)[\\/].*$/, "$1");

export const notice =
  "Holds parts of Polaris, Copyright (c) 2017-present Shopify Inc. Its licence allows use only in apps that work " +
  "with Shopify: see LICENSE.md in the @shopify/polaris package.";

export const licence = (): string => read(polaris, "LICENSE.md");
export const stylesheet = (): string => read(polaris, "build/esm/styles.css");

/** The inside of each icon's `<svg>`, by name. */
export function icons(): Record<string, string> {
  const folder = join(distOf("@shopify/polaris-icons"), "svg");
  return Object.fromEntries(
    readdirSync(folder).map((file) => [
      basename(file, ".svg"),
      read(folder, file)
        .replace(/<\/?svg[^>]*>/g, "")
        .trim(),
    ]),
  );
}

interface MessageTree {
  [key: string]: string | MessageTree;
}

/** Each locale's messages, under flat keys such as `DataTable.totalRowHeading`. */
export function locales(): Record<string, Record<string, string>> {
  const flatten = (tree: MessageTree, prefix = ""): [string, string][] =>
    Object.entries(tree).flatMap(([key, value]) =>
      typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
    );
  return Object.fromEntries(
    readdirSync(join(polaris, "locales")).map((file) => {
      const { Polaris } = JSON.parse(read(polaris, "locales", file)) as { Polaris: MessageTree };
      return [basename(file, ".json"), Object.fromEntries(flatten(Polaris))];
    }),
  );
}

/** The nth SVG path or image address in one of Polaris' built component files, such as `Spinner/Spinner.js`. */
export function artwork(file: string, index: number): string {
  const drawings = [...read(polaris, "build/esm/components", file).matchAll(/(?:\bd: |= (?="data:))("[^"]+")/g)];
  const found = drawings[index]?.[1];
  if (!found) throw new Error(`${file} has ${drawings.length} drawing(s), counted from 0`);
  return JSON.parse(found) as string;
}

/** The design token scales, under the names that Polaris' prop types give them. */
export function tokenTypes(): Types {
  const folder = join(distOf("@shopify/polaris-tokens"), "types/src/themes/base");
  const source = ["border", "color", "shadow", "space"].map((group) => read(folder, `${group}.d.ts`)).join("\n");
  const valuesOf = (name: string): string[] =>
    new RegExp(`type ${name} =([^;]+);`)
      .exec(source)![1]!
      .replace(/\/\*[^]*?\*\/|\s/g, "")
      .split("|")
      .flatMap((member) => (member.startsWith("'") ? member.slice(1, -1) : valuesOf(member)));

  const names =
    "SpaceScale BorderRadiusAliasOrScale BorderWidthScale ShadowAliasOrScale ColorBackgroundAlias ColorBorderAlias ColorTextAlias";
  return Object.fromEntries(names.split(" ").map((name) => [name, { kind: "enum", values: valuesOf(name) }]));
}
