/** The shop's clock stands still, so that its pages always look the same. Dates are YYYY-MM-DD. */
export const TODAY = "2025-06-30";

const format = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });

export function daysAgo(days: number): string {
  return new Date(Date.parse(TODAY) - days * 86_400_000).toISOString().slice(0, 10);
}

export function formatDate(date: string): string {
  return format.format(new Date(date));
}

export function isDate(text: string): boolean {
  return (new Date(text).toJSON() as string | null)?.slice(0, 10) === text;
}
