/** Keeps text as text in the places where escaping HTML is not enough. */
import { string } from "./markup.ts";

export const URLS = /^(href|src|action|formaction|poster|xlink:href)$/;

/** Replaces an address that would run script with one that leads nowhere. Browsers skip control characters. */
export function url(value: unknown): string {
  const address = string(value);
  if (address.startsWith("/")) return address;
  return /^(java|vb)script:/i.test(address.replace(/[\0- ]/g, "")) ? "about:invalid" : address;
}

export const percentEncoded = (mark: string): string =>
  `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

/** An address in a srcset, where a space or a comma at either end would end it. */
export function srcset(value: unknown): string {
  return string(value)
    .trim()
    .replace(/[\0- ]|^,|,$/g, percentEncoded);
}

/** One CSS value. Text that would end its declaration, or swallow the next, becomes `unset`. */
export function css(value: unknown): string {
  const text = string(value).trim().replace(/\s+/g, " ").replace(/;$/, "");
  if (/[;{}\\]|\/\*/.test(text)) return "unset";

  const closers: string[] = [];
  for (const [mark] of text.matchAll(/"[^"]*"|'[^']*'|["'()[\]]/g)) {
    if (mark === "(" || mark === "[") closers.push(mark === "(" ? ")" : "]");
    else if (mark.length === 1 && closers.pop() !== mark) return "unset";
  }
  return closers.length > 0 ? "unset" : text;
}
