/** Text without case, accents or outer spaces, for matching what a person types. */
export function fold(text: string | null | undefined): string {
  return (text ?? "")
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .trim();
}

/** Fills the `{name}` placeholders of a message that the partial has translated. */
export function fill(message: string | undefined, values: Record<string, string | number>): string {
  return (message ?? "").replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}
