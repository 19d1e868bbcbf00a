import { readdirSync } from "node:fs";
import { treeOf, type Component, type ComponentParameters, type StoryParameters, type Tree } from "./index.ts";

/** A story, as the tests and the build see it. */
export interface Example extends ComponentParameters {
  /** Such as `popover/Default`. */
  id: string;
  args: Record<string, unknown>;
  tree: Tree;
}

type StoryFile = { default: Partial<Component> } & Record<
  string,
  { args: Record<string, unknown>; parameters?: StoryParameters }
>;

/** Every story of a partial. A file's `Default` story comes first. */
export async function loadExamples(): Promise<Example[]> {
  const root = new URL("..", import.meta.url);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".stories.ts"));
  const examples: Example[] = [];

  for (const file of files.sort()) {
    const { default: meta, ...stories } = (await import(new URL(file.replaceAll("\\", "/"), root).href)) as StoryFile;
    if (!meta.parameters?.partial) continue;

    const name = /(\w+)\.stories\.ts$/.exec(file)![1]!;
    for (const [story, { args, parameters: own }] of Object.entries(stories).sort(
      ([a], [b]) => Number(b === "Default") - Number(a === "Default"),
    )) {
      const parameters = { ...meta.parameters, ...own };
      examples.push({ ...parameters, id: `${name}/${story}`, args, tree: treeOf(args, parameters) });
    }
  }
  return examples;
}
