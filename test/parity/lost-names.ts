import { readdirSync, readFileSync } from "node:fs";
import { collectSources } from "../../server/cli/css/sources.ts";
import { styledAttributes, styledClasses, unusedAttributes, unusedClasses } from "../../server/cli/css/stylesheet.ts";
import { partsOf } from "../../stories/support/tree.ts";

const styled = new Set([...styledClasses(), ...styledAttributes()]);
const islands = readdirSync("stories/react", { recursive: true })
  .filter((file) => file.endsWith(".tsx"))
  .map((file) => readFileSync(`stories/react/${file}`, "utf8"));

/**
 * The classes and attributes on a page whose rules the `css` command would leave out, given the tree's partials by name and, as an
 * app's own code, the tree's options and its islands. While there is none, both stylesheets match the same rules.
 */
export async function lostNames(page, tree) {
  const { classes, attributes } = await page.evaluate(() => {
    const everyOne = (namesOf) => [...new Set([...document.querySelectorAll("*")].flatMap(namesOf))];
    return {
      classes: everyOne(({ classList }) => [...classList]),
      attributes: everyOne((element) => element.getAttributeNames()),
    };
  });
  const names = partsOf(tree).map(({ $part }) => $part);
  const texts = collectSources(names, [JSON.stringify(tree), ...(names.includes("react") ? islands : [])]);
  const isStyled = (name) => styled.has(name);
  return [...unusedClasses(texts, classes.filter(isStyled)), ...unusedAttributes(texts, attributes.filter(isStyled))];
}
