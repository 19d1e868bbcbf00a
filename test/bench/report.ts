export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
export const format = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
export const verdict = (isMet) => (isMet ? "Met" : "**Missed**");

/** Prints a Markdown table. Every column but the first is set to the right. */
export function printTable(headings, rows) {
  const widths = headings.map((_, index) => Math.max(3, ...[headings, ...rows].map((row) => row[index].length)));
  const pad = (cell, index) => (index ? cell.padStart(widths[index]) : cell.padEnd(widths[index]));
  const rule = widths.map((width, index) => "-".repeat(width - 1) + (index ? ":" : "-"));
  console.log(`\n${[headings, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n")}`);
}
