import { manifest } from "../../../server/manifest.ts";
import { namedTypesOf } from "../../../server/named-types.ts";
import { spell, type Field } from "../../../server/schema.ts";
import type { ComponentParameters } from "../index.ts";
import { partsOf, type Tree } from "../tree.ts";

const cell = (text: string): string => text.replaceAll("|", "\\|");
const code = (text: string): string => `\`${text}\``;
const plain = (text = ""): string => text.replace(/[<[*_]/g, "\\$&");

/** What a page says before its first example, as Markdown. */
export function introductionOf({ partial, isPattern, notes = "" }: ComponentParameters): string {
  return isPattern ? notes : plain(manifest.partials[partial]!.description);
}

/** What it says after its last: how to get it, how it behaves, options and their types, actions, events, keys and differences. */
export function referenceOf(page: ComponentParameters, snippets: Tree[][]): string {
  const { partial, parts = [], isPattern, notes = "", actions, events, keys, differences = [] } = page;
  const partials: string[] = [partial, ...parts];
  const used = [...new Set([...partials, ...partsOf(snippets).map(({ $part }) => $part)])];
  const copying = section(
    "Copying it",
    `This copies every partial on this page. Rails' \`install\` has copied them already, and a Node app copies nothing.\n\n` +
      `\`\`\`bash\nnpx stimulus-polaris add ${used.join(" ")} --format erb  # or jinja, twig, html\n\`\`\``,
  );
  if (isPattern) return copying;

  const types = namedTypesOf(partials, manifest.types);
  const coded = (entries: Record<string, string> = {}): string[][] =>
    Object.entries(entries).map(([name, text]) => [code(name), text]);

  return [
    section("How it behaves", notes.trim()),
    copying,
    section("Options", partials.map((name) => describe(name, manifest.partials[name]!.description)).join("\n\n")),
    section("Types", types.map((name) => describe(name)).join("\n\n")),
    section("Actions", table(["data-action", "What it does"], coded(actions))),
    section("Events", table(["Event", "When"], coded(events))),
    section("Keys", table(["Key", "What it does"], Object.entries(keys ?? {}))),
    section("Differences from Polaris React", differences.map((text) => `- ${text}`).join("\n")),
  ]
    .filter(Boolean)
    .join("\n\n");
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

function section(title: string, body: string): string {
  return body && `## ${title}\n\n${body}`;
}

function table(headings: string[], rows: string[][]): string {
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.map(cell).join(" | ")} |`);
  return rows.length > 0 ? lines.join("\n") : "";
}
