import { localeNames } from "#generated/names";
import { text } from "./tags.ts";

export type Messages = Record<string, string>;

/** The name of the closest locale that Polaris has for a language tag, or English. */
export function closestLocale(tag: string): string {
  const parts = tag.toLowerCase().split(/[-_]/);
  return localeNames.get(parts.slice(0, 2).join("-")) ?? localeNames.get(parts[0]!) ?? "en";
}

/** Each message as text and placeholder names by turns. */
const splitMessages = new Map<string, string[]>();

/** A placeholder without a value stays, so that a controller can fill it in later. */
export function fillMessage(key: string, message: string | undefined, values: Record<string, unknown>): string {
  if (message === undefined) throw new Error(`Polaris: there is no message ${key}.`);
  if (!message.includes("{")) return message;

  let pieces = splitMessages.get(message);
  if (!pieces) splitMessages.set(message, (pieces = message.split(/\{(\w+)\}/)));
  let filled = pieces[0]!;
  for (let index = 1; index < pieces.length; index += 2) {
    const name = pieces[index]!;
    filled += (name in values ? text(values[name]) : `{${name}}`) + pieces[index + 1]!;
  }
  return filled;
}
