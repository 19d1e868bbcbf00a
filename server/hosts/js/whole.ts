/** Every partial, with every icon and locale. */
import { icons, locales, types } from "#generated/data";
import { iconNames } from "#generated/names";
import createPartials from "#generated/partials";
import type { Markup } from "./markup.ts";
import * as runtime from "./runtime.ts";

export function allPartials(): Map<string, (options: unknown, locale: string) => Markup> {
  const optionChecker = new runtime.OptionChecker(types, iconNames);
  // A page asks for one tag throughout.
  let current = { tag: "", messages: locales.en! };

  return createPartials<Markup>({
    ...runtime,
    checker: (partial: string) => optionChecker.for(partial),
    icon_svg: (name: string) => runtime.raw(icons[name] ?? runtime.missingIcon(name)),
    t(key: string, values: Record<string, unknown>, tag: string): string {
      if (tag !== current.tag) current = { tag, messages: locales[runtime.closestLocale(tag)]! };
      return runtime.fillMessage(key, current.messages[key] ?? locales.en![key], values);
    },
  });
}
