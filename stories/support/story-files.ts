import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Component, StoryParameters, Tested } from "./index.ts";

/** A story of any partial. */
export interface AnyStory {
  name?: string;
  use?: string;
  args: Record<string, unknown>;
  tested?: Tested<Record<string, unknown>>;
  parameters?: StoryParameters;
}

export interface StoryFile {
  /** Such as `popover`. */
  name: string;
  meta: Partial<Component> & { title: string };
  /** By the name of their export, in the file's order. */
  stories: [string, AnyStory][];
}

export async function loadStoryFile(path: string): Promise<StoryFile> {
  // Storybook's server reads a file again when it changes, which a module's cache would hide.
  const url = `${pathToFileURL(path).href}?changed=${Math.round(statSync(path).mtimeMs)}`;
  const { default: meta, ...stories } = (await import(url)) as { default: StoryFile["meta"] };
  const source = readFileSync(path, "utf8");
  const place = (story: string): number => source.search(new RegExp(`^export const ${story}\\b`, "m"));
  return {
    name: basename(path, ".stories.ts"),
    meta,
    stories: Object.entries(stories as Record<string, AnyStory>).sort(([a], [b]) => place(a) - place(b)),
  };
}

export function loadStoryFiles(): Promise<StoryFile[]> {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".stories.ts"));
  return Promise.all(files.sort().map((file) => loadStoryFile(join(root, file))));
}
