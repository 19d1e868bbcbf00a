import { Command, Option } from "commander";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { manifest } from "../manifest.ts";
import { namedTypesOf } from "../named-types.ts";
import { SHARED_TYPES, spell, type Field } from "../schema.ts";
import { choose } from "./add.ts";
import { formats, template, type FormatName } from "./formats.ts";

type Language = FormatName | "django" | "node";

export function docsCommand(): Command {
  return new Command("docs")
    .description("print a partial's options and its plainest example")
    .argument("<name>", "a partial, such as data_table")
    .addOption(
      new Option("--format <format>", "the example's language (default: that of your copies, or else erb)").choices([
        ...Object.keys(formats),
        "django",
        "node",
      ]),
    )
    .action((name: string, { format = copiedFormat() }: { format?: Language }) => {
      console.log(docsOf(choose([name])[0]!, format));
    });
}

function copiedFormat(): Language {
  if (existsSync("polaris_django.py")) return "django";
  const isCopied = (name: FormatName): boolean =>
    existsSync(join(formats[name].defaultFolder, formats[name].fileName(SHARED_TYPES)));
  return (Object.keys(formats) as FormatName[]).find(isCopied) ?? "erb";
}

function docsOf(name: string, format: Language): string {
  return [
    `${name}\n${indent(manifest.partials[name]!.description)}`,
    `Example\n${indent(exampleOf(name, format))}`,
    `Options\n${indent(describe(name))}`,
    ...namedTypesOf([name], manifest.types).map((type) => `${type}\n${indent(describe(type))}`),
  ].join("\n\n");
}

function exampleOf(name: string, format: Language): string {
  if (format === "html")
    return template(`html/${name}.html`)
      .replace(/^<!--.*?-->\n/, "")
      .trim();
  return (JSON.parse(template("examples.json")) as Record<string, Record<string, string>>)[name]![format]!;
}

function describe(name: string): string {
  const type = manifest.types[name]!;
  if (type.kind !== "object") return spell(type);
  const shorthand = type.shorthand ? [`A bare value stands for its ${type.shorthand}.`] : [];
  return [...shorthand, ...Object.entries(type.fields).map(describeField)].join("\n") || "None.";
}

function describeField([name, field]: [string, Field]): string {
  const note = field.required
    ? " (required)"
    : "default" in field
      ? ` (default: ${JSON.stringify(field.default)})`
      : "";
  return `${name}: ${spell(field.type)}${note}${field.help ? `\n    ${field.help}` : ""}`;
}

const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");
