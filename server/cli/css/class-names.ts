/** A run of the characters that class names are made of, and what may join more to it when the template runs. */
const WORD = /([\w-]+)(\{\{|<%=|<\?|[$#]?\{(?![%#])|%s|["'`]\s*(?:[+~]|\.\s|\.\$|<<))?/g;

/** A name that stops at a separator. `Polaris-` alone is how selectors say "any class". */
const UNFINISHED = /[-_].*[a-z][-_]+$/i;

/** A selector for any of Polaris' classes, which is no half of a name. */
const ANY_CLASS = /\[class[*^]=["']?Polaris-["']?\]/g;

/** The classes that can be left out: those of Polaris' components and themes. */
export const POLARIS_CLASS = /^(Polaris|p-theme)-/;

/**
 * Tells whether a template or a script, in any language, can put a class on an element. It may hold the name whole,
 * its start (`Polaris-Badge--tone{{ tone }}`), or two halves (`BLOCK = "Polaris-Tag"` and `${BLOCK}--disabled`).
 */
export function classNamesIn(source: string): (name: string) => boolean {
  const whole = new Set<string>();
  const starts = new Set<string>();
  for (const [, word, joint] of source.replace(ANY_CLASS, "").matchAll(WORD))
    (joint || UNFINISHED.test(word!) ? starts : whole).add(word!);

  const openings = [...starts];
  const has = (name: string): boolean => whole.has(name) || openings.some((start) => name.startsWith(start));
  const blocks = [...whole].filter((word) => POLARIS_CLASS.test(word));
  const prefixes = openings.filter((word) => POLARIS_CLASS.test(word));

  return (name) =>
    whole.has(name) ||
    prefixes.some((prefix) => name.startsWith(prefix)) ||
    blocks.some((block) => name.startsWith(block) && has(name.slice(block.length)));
}
