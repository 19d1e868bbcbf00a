import { classNamesIn, POLARIS_CLASS } from "./class-names.ts";
import { forSass } from "./for-sass.ts";
import { minify } from "./minify.ts";
import { canMatch, withoutDeadChoices } from "./selectors.ts";
import { fullStylesheet } from "./sources.ts";

/** The name of an animation or a private custom property, where minified CSS defines it. */
const DECLARATION = /(?<=@keyframes )[\w-]+|(?<=[{;])--p[cg]-[\w-]+(?=:)/g;

/** The classes that the full stylesheet has rules for, and that may be left out. */
export function styledClasses(): string[] {
  const names = new Set(fullStylesheet().match(/(?<=\.|\[class~="?)[a-z][\w-]+/gi));
  return [...names].filter((name) => POLARIS_CLASS.test(name));
}

/** Those of `classes` that none of the texts can put on an element. */
export function unusedClasses(texts: string[], classes: string[]): string[] {
  let unused = classes;
  for (const text of texts) {
    const uses = classNamesIn(text);
    unused = unused.filter((name) => !uses(name));
  }
  return unused;
}

/**
 * The stylesheet, minified, without the selectors that need one of these classes or an attribute that
 * the texts never name, and then without the animations and private properties that neither it nor the texts name.
 * Shopify's notice stays, and so do the `--p-` design tokens, which any stylesheet of the app may use.
 */
export function stylesheetWithout(classes: string[], texts: string[]): string {
  const unused = new Set([...classes, ...unusedAttributes(texts, styledAttributes())]);
  const css = minify(fullStylesheet(), {
    visitor: {
      Selector(selector) {
        if (!canMatch(selector, unused)) return [];
        const shorter = withoutDeadChoices(selector, unused);
        return shorter === selector ? undefined : shorter;
      },
    },
  });

  const declared = css.match(DECLARATION) ?? [];
  const named = new Set([css.replace(DECLARATION, ""), ...texts].flatMap((text) => text.match(/[\w-]+/g) ?? []));
  return `${forSass(minify(css, { unusedSymbols: declared.filter((name) => !named.has(name)) }))}\n`;
}

/** The data attributes that the full stylesheet has rules for, and that may be left out. */
export function styledAttributes(): string[] {
  return [...new Set(fullStylesheet().match(/(?<=\[)data-(?:polaris|lock|buttongroup)-[\w-]+(?<!-value)(?![\w-])/g))];
}

/** Those of `attributes` that no text names, as HTML, a `dataset` or a template's `data:` would spell them. */
export function unusedAttributes(texts: string[], attributes: string[]): string[] {
  const letters = (text: string): string => text.replace(/[-_]/g, "").toLowerCase();
  const all = letters(texts.join(" "));
  // Scripts put a target's attribute together from their identifier.
  return attributes.filter((name) => !all.includes(letters(name.replace(/^data-|-target$/g, ""))));
}
