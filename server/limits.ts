/** What one option may hold. Each host has the same figures, and docs/values.md states them. */
export const limits = { depth: 200, items: 1_000_000, characters: 50_000_000, repeats: 10_000 };

export const figure = (limit: number): string => limit.toLocaleString("en");
