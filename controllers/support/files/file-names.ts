/** A dropped folder can hold thousands of files. Messages name this many, and count the others. */
const NAMED = 5;

/** Such as "a.png, b.png, c.png, d.png, e.png, +4,985", which needs no translation. */
export function fewNames(files: File[], locale?: string): string {
  const names = files.slice(0, NAMED).map(({ name }) => name);
  return (files.length > NAMED ? [...names, more(files.length - NAMED, locale)] : names).join(", ");
}

/** A line for each of the first refused files, then a count for each of the first few messages, then one for the rest. */
export function refusalLines(refusals: { file: File; message: string }[], locale?: string): string[] {
  const counts = new Map<string, number>();
  for (const { message } of refusals.slice(NAMED)) {
    const tail = counts.has(`: ${message}`) || counts.size < NAMED ? `: ${message}` : "";
    counts.set(tail, (counts.get(tail) ?? 0) + 1);
  }
  return [
    ...refusals.slice(0, NAMED).map(({ file, message }) => `${file.name}: ${message}`),
    ...[...counts].map(([tail, count]) => more(count, locale) + tail),
  ];
}

function more(count: number, locale?: string): string {
  return count.toLocaleString(locale, { signDisplay: "always" });
}
