import type { Selector } from "lightningcss";
import { classNamesIn, POLARIS_CLASS } from "./class-names.ts";
import { forSass } from "./for-sass.ts";
import { minify } from "./minify.ts";
import { fullStylesheet } from "./sources.ts";

/** The name of an animation or a private custom property, where minified CSS defines it. */
const DECLARATION = /(?<=@keyframes )[\w-]+|(?<=[{;])--p[cg]-[\w-]+(?=:)/g;

/** The classes that the full stylesheet has rules for, and that may be left out. */
export function styledClasses(): string[] {
  const names = new Set(fullStylesheet().match(/(?<=\.)[a-z][\w-]+/gi));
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
 * The stylesheet, minified, without the selectors that need one of these classes, and then without the animations and
 * private properties that neither it nor the texts name. Shopify's notice stays, and so do the `--p-` design tokens,
 * which any stylesheet of the app may use.
 */
export function stylesheetWithout(classes: string[], texts: string[]): string {
  const unused = new Set(classes);
  const css = minify(fullStylesheet(), {
    visitor: { Selector: (selector) => (canMatch(selector, unused) ? undefined : []) },
  });

  const declared = css.match(DECLARATION) ?? [];
  const named = new Set([css.replace(DECLARATION, ""), ...texts].flatMap((text) => text.match(/[\w-]+/g) ?? []));
  return `${forSass(minify(css, { unusedSymbols: declared.filter((name) => !named.has(name)) }))}\n`;
}

function canMatch(selector: Selector, unused: Set<string>): boolean {
  return selector.every((part) => {
    if (part.type === "class") return !unused.has(part.name);
    const isChoice =
      part.type === "pseudo-class" && (part.kind === "is" || part.kind === "where" || part.kind === "has");
    return !isChoice || part.selectors.some((inner) => canMatch(inner, unused));
  });
}
