const LONGEST_LIST = 200;
const LONGEST_NAME = 100;

/** The end of an error about a wrong name: the nearest right one, and all of them unless there are hundreds. */
export function suggest(wrong: string, allowed: readonly string[]): string {
  const simple = (name: string): string => name.toLowerCase().replace(/[-_ ]|icon$/g, "");
  const names = allowed.map(simple);
  const given = simple(wrong).slice(0, LONGEST_NAME);
  const distances = names.map((name) => distance(given, name));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const nearest = distances.indexOf(least);
  const listed = allowed.length <= LONGEST_LIST;
  const near = allowed.length > 0 && (!listed || least <= names[nearest]!.length / 2);

  return [near && `Did you mean "${allowed[nearest]}"?`, listed && `Allowed: ${allowed.join(", ")}.`]
    .filter(Boolean)
    .join(" ");
}

/** Levenshtein's distance. A library for it, with its licence, would be a tenth of a single partial's bundle. */
export function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j]! + Number(a[i] !== b[j]), row[j + 1]! + 1, next[j]! + 1));
    row = next;
  }
  return row[b.length]!;
}
