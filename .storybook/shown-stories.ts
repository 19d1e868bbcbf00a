import type { Indexer } from "storybook/internal/types";
import { loadStoryFile } from "../stories/support/story-files.ts";

/** Keeps a story without a `use` out of the sidebar. Its address still shows it. */
export function hidingTestCases(indexer: Indexer): Indexer {
  return {
    ...indexer,
    async createIndex(path, options) {
      const entries = await indexer.createIndex(path, options);
      if (!path.endsWith(".stories.ts")) return entries;
      const stories = new Map((await loadStoryFile(path)).stories);
      return entries.map((entry) =>
        stories.get(entry.exportName)?.use ? entry : { ...entry, tags: [...(entry.tags ?? []), "!dev"] },
      );
    },
  };
}
