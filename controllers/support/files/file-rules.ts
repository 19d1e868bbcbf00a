/** Whether a file suits an `accept` attribute. */
export function isAccepted({ name, type }: { name: string; type: string }, accept: string): boolean {
  const patterns = patternsOf(accept);
  const matches = (pattern: string): boolean =>
    pattern.startsWith(".")
      ? name.toLowerCase().endsWith(pattern)
      : pattern.endsWith("*")
        ? type.startsWith(pattern.replace(/\*.*/, ""))
        : type === pattern;
  return patterns.length === 0 || patterns.some(matches);
}

/** During a drag the browser tells types but not names, so only a known type against a list of types can be ruled out. */
export function mayBeAccepted(type: string, accept: string): boolean {
  return (
    !type || patternsOf(accept).some((pattern) => pattern.startsWith(".")) || isAccepted({ name: "", type }, accept)
  );
}

export function isSameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

/** A size such as "1.2 MB". A whole number of kibibytes, as in Rails' `5.megabytes`, reads as its author meant it. */
export function formatSize(bytes: number, locale?: string): string {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = [1, 2, 3].filter((exponent) => bytes >= base ** exponent).length;
  const unit = ["byte", "kilobyte", "megabyte", "gigabyte"][power]!;
  return (bytes / base ** power).toLocaleString(locale, {
    style: "unit",
    unit,
    unitDisplay: power ? "short" : "long",
    maximumFractionDigits: 1,
  });
}

function patternsOf(accept: string): string[] {
  return accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}
