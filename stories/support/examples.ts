import { treeOf, type ComponentParameters, type Tree } from "./index.ts";
import { loadStoryFiles } from "./story-files.ts";

/** A story, as the tests see it. */
export interface Example extends ComponentParameters {
  /** Such as `popover/Default`. */
  id: string;
  args: Record<string, unknown>;
  tree: Tree;
}

/** Every story of a partial, shown or not, with what it has for tests. `Default` comes first, then the rest by name. */
export async function loadExamples(): Promise<Example[]> {
  return (await loadStoryFiles()).flatMap(({ name, meta: { parameters: shared }, stories }) => {
    if (!shared?.partial) return [];
    return stories
      .toSorted(([a], [b]) => Number(b === "Default") - Number(a === "Default") || (a < b ? -1 : 1))
      .map(([key, story]) => {
        const { args: more, instead, ...surroundings } = story.tested ?? {};
        const args = instead ?? { ...story.args, ...more };
        const parameters = { ...shared, ...story.parameters, ...surroundings };
        return { ...parameters, id: `${name}/${key}`, args, tree: treeOf(args, parameters) };
      });
  });
}
