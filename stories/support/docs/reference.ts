import { manifest } from "../../../server/manifest.ts";
import { spell, type Field, type Type } from "../../../server/schema.ts";
import type { ComponentParameters } from "../index.ts";

const cell = (text: string): string => text.replaceAll("|", "\\|");
const code = (text: string): string => `\`${text}\``;
const plain = (text = ""): string => text.replace(/[<[*_]/g, "\\$&");

/** The reference part of a component's page, as Markdown: options, the types they name, actions, events, keys and differences. */
export function referenceOf({
  partial,
  parts = [],
  actions,
  events,
  keys,
  differences = [],
}: ComponentParameters): string {
  const partials: string[] = [partial, ...parts];
  const named = new Set(partials);
  for (const name of named) namesIn(manifest.types[name]!).forEach((used) => /^[A-Z]/.test(used) && named.add(used));
  const types = [...named].slice(partials.length);
  const coded = (entries: Record<string, string> = {}): string[][] =>
    Object.entries(entries).map(([name, text]) => [code(name), text]);

  return [
    section("Options", partials.map((name) => describe(name, manifest.partials[name]!.description)).join("\n\n")),
    section("Types", types.map((name) => describe(name)).join("\n\n")),
    section("Actions", table(["data-action", "What it does"], coded(actions))),
    section("Events", table(["Event", "When"], coded(events))),
    section("Keys", table(["Key", "What it does"], Object.entries(keys ?? {}))),
    section("Differences from Polaris React", differences.map((text) => `- ${text}`).join("\n")),
  ].join("\n\n");
}

function describe(name: string, description = ""): string {
  const type = manifest.types[name]!;
  const row = ([option, field]: [string, Field]): string[] => [
    code(option) + (field.required ? " (required)" : ""),
    spell(field.type).split(" | ").map(code).join(" | "),
    "default" in field ? code(JSON.stringify(field.default)) : "",
    plain(field.help),
  ];
  if (type.kind !== "object") return `### ${name}\n\n${spell(type).split(" | ").map(code).join(", ")}`;

  const shorthand = type.shorthand ? `A bare value stands for its ${code(type.shorthand)}.` : "";
  return `### ${plain(name)}\n\n${plain(description)}${shorthand}\n\n${table(["Option", "Type", "Default", "Meaning"], Object.entries(type.fields).map(row))}`;
}

function namesIn(type: Type): string[] {
  if (type.kind === "ref") return [type.name];
  if (type.kind === "list") return namesIn(type.item);
  if (type.kind === "union") return type.members.flatMap(namesIn);
  return type.kind === "object" ? Object.values(type.fields).flatMap((field) => namesIn(field.type)) : [];
}

function section(title: string, body: string): string {
  return body && `## ${title}\n\n${body}`;
}

function table(headings: string[], rows: string[][]): string {
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.map(cell).join(" | ")} |`);
  return rows.length > 0 ? lines.join("\n") : "";
}
