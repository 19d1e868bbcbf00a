import { readdirSync, readFileSync } from "node:fs";
import { collectSources } from "../../server/cli/css/sources.ts";
import { styledClasses, unusedClasses } from "../../server/cli/css/stylesheet.ts";
import { partsOf } from "../../stories/support/tree.ts";

const styled = new Set(styledClasses());
const islands = readdirSync("stories/react", { recursive: true })
  .filter((file) => file.endsWith(".tsx"))
  .map((file) => readFileSync(`stories/react/${file}`, "utf8"));

/**
 * The classes on a page whose rules the `css` command would leave out, given the tree's partials by name and, as an
 * app's own code, the tree's options and its islands. While there is none, both stylesheets match the same rules.
 */
export async function lostClasses(page, tree) {
  const shown = await page.evaluate(() => [
    ...new Set([...document.querySelectorAll("[class]")].flatMap(({ classList }) => [...classList])),
  ]);
  const names = partsOf(tree).map(({ $part }) => $part);
  const own = [JSON.stringify(tree), ...(names.includes("react") ? islands : [])];
  return unusedClasses(
    collectSources(names, own),
    shown.filter((name) => styled.has(name)),
  );
}
