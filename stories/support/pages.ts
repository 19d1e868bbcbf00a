import { treeOf, type ComponentParameters, type Tree } from "./index.ts";
import { snippetOf } from "./source/snippet.ts";
import { loadStoryFiles } from "./story-files.ts";

/** A story, as its page shows it. */
export interface ShownExample {
  /** Such as `popover/Default`. */
  id: string;
  heading: string;
  use: string;
  /** What the page draws. */
  tree: Tree;
  /** What a user would write. */
  snippet: Tree[];
  rails: string | undefined;
}

export interface Page {
  /** Such as `popover`. */
  name: string;
  /** Such as `Overlays/Popover`. */
  title: string;
  parameters: ComponentParameters;
  examples: ShownExample[];
}

/** The page of each component and pattern, for what shows them outside Storybook. */
export async function loadPages(): Promise<Page[]> {
  return (await loadStoryFiles()).flatMap(({ name, meta: { title, parameters }, stories }) => {
    if (!parameters?.partial) return [];
    const examples = stories.flatMap(([key, { name: heading = key, use, args, parameters: own }]) => {
      const all = { ...parameters, ...own };
      if (!use) return [];
      return {
        id: `${name}/${key}`,
        heading,
        use,
        tree: treeOf(args, all),
        snippet: snippetOf(args, all),
        rails: all.rails,
      };
    });
    return { name, title, parameters, examples };
  });
}
