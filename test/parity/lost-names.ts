import { readdirSync, readFileSync } from "node:fs";
import { collectSources } from "../../server/cli/css/sources.ts";
import { styledAttributes, styledClasses, unusedAttributes, unusedClasses } from "../../server/cli/css/stylesheet.ts";
import { partsOf } from "../../stories/support/tree.ts";

const styled = new Set([...styledClasses(), ...styledAttributes()]);
const islands = readdirSync("stories/react", { recursive: true })
  .filter((file) => file.endsWith(".tsx"))
  .map((file) => readFileSync(`stories/react/${file}`, "utf8"));

/** The classes and attributes on a page that the stylesheet has rules for. */
export async function styledNames(page) {
  const names = await page.evaluate(() => [
    ...new Set([...document.querySelectorAll("*")].flatMap((one) => [...one.classList, ...one.getAttributeNames()])),
  ]);
  return names.filter((name) => styled.has(name));
}

/**
 * Those of them whose rules the `css` command would leave out, given the tree's partials by name and, as an app's own
 * code, the tree's options and its islands. While there is none, both stylesheets match the same rules.
 */
export function lostNames(names, tree) {
  const partials = partsOf(tree).map(({ $part }) => $part);
  const texts = collectSources(partials, [JSON.stringify(tree), ...(partials.includes("react") ? islands : [])]);
  const [attributes, classes] = [true, false].map((is) => [...names].filter((name) => name.startsWith("data-") === is));
  return [...unusedClasses(texts, classes), ...unusedAttributes(texts, attributes)];
}
