import { closest, distance } from "fastest-levenshtein";

const LONGEST_LIST = 200;

/** The end of an error about a wrong name: the nearest right one, and all of them unless there are hundreds. */
export function suggest(wrong: string, allowed: readonly string[]): string {
  const simple = (name: string): string => name.toLowerCase().replace(/[-_ ]|icon$/g, "");
  const names = allowed.map(simple);
  const nearest = closest(simple(wrong), names);
  const listed = allowed.length <= LONGEST_LIST;
  const near = allowed.length > 0 && (!listed || distance(simple(wrong), nearest) <= nearest.length / 2);

  return [near && `Did you mean "${allowed[names.indexOf(nearest)]}"?`, listed && `Allowed: ${allowed.join(", ")}.`]
    .filter(Boolean)
    .join(" ");
}
