import { format, printTable, verdict } from "./report.ts";

const atMost = (limit) => ({ words: `at most ${limit}`, isMet: (ratio) => ratio <= limit });
const atLeast = (limit) => ({ words: `at least ${limit}`, isMet: (ratio) => ratio >= limit });

/** Each is a ratio: its name, its page, its measure, the side above the line, the side below it, and its limit. */
const GOALS = [
  ["Largest paint, times the floor", "phone", "paint", "kit", "floor", atMost(1.1)],
  ["Largest paint after `css`, times the floor", "phone", "paint", "css", "floor", atMost(0.9)],
  ["Work to load 250 rows, times better than React", "short", "start", "react", "kit", atLeast(2.2)],
  ["Heap with 250 rows, times better than React", "short", "heap", "react", "kit", atLeast(4.5)],
  ["One of 250 rows to paint, times better than React", "short", "row", "react", "kit", atLeast(6.7)],
  ["Select all 250 rows, times better than React", "short", "all", "react", "kit", atLeast(5)],
  ["Select all 2,500 rows, times better than React", "long", "all", "react", "kit", atLeast(5)],
  ["Work to load deferred rows, times plain rows", "menus", "start", "deferred", "plain", atMost(2)],
  ["Script to start deferred rows, times plain rows", "menus", "script", "deferred", "plain", atMost(2)],
  ["Rendering 250 rows in Node, times better than React", "node", "cpu", "react", "kit", atLeast(5)],
];

export function printGoals(results) {
  printTable(
    ["Ratio", "Goal", "Measured", "Result"],
    GOALS.filter(([, page]) => page in results).map(([name, page, measure, above, below, { words, isMet }]) => {
      const ratio = results[page][above][measure] / results[page][below][measure];
      return [name, words, format(ratio), verdict(isMet(ratio))];
    }),
  );
}
