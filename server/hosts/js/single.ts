/** Runs `stimulus-polaris/partials/NAME`, which has only the icons and locales that a call is given, and its own. */
import { iconNames } from "#generated/names";
import type { IconName } from "#generated/options";
import type { Types } from "../../schema.ts";
import { suggest } from "../../suggest.ts";
import { Markup } from "./markup.ts";
import { closestLocale, fillMessage, type Messages } from "./messages.ts";
import { OptionChecker } from "./options.ts";

/** An export of `stimulus-polaris/icons`. */
export interface Icon {
  readonly name: IconName;
  readonly svg: string;
}

/** The default export of `stimulus-polaris/locales/NAME`. */
export interface Locale {
  readonly name: string;
  readonly messages: Messages;
}

export interface SingleSettings {
  /** A language tag, as for `render`. Unless it falls back to English, its messages must be among `locales`. */
  locale?: string | undefined;
  /** The icons that the options name, from `stimulus-polaris/icons`. */
  icons?: readonly Icon[] | undefined;
  /** The app's languages other than English, from `stimulus-polaris/locales/NAME`. */
  locales?: readonly Locale[] | undefined;
}

/** What the call in progress has. Rendering is synchronous, so calls can nest but never overlap. */
let current: { icons: readonly Icon[]; ownIcons: Icon[]; messages: Messages[] } | undefined;

/** A compiled partial as an app calls it. `ownIcons` and `english` are those that its templates name. */
export function single(render: (options: unknown, locale: string) => Markup, ownIcons: Icon[], english: Messages[]) {
  return (options?: unknown, settings?: SingleSettings): Markup => {
    const [outer, tag] = [current, settings?.locale ?? ""];
    const messages = [...translation(tag, imports(settings?.locales, "locales", "messages")), ...english];
    current = { icons: imports(settings?.icons, "icons", "svg"), ownIcons, messages };
    try {
      return render(options ?? {}, tag);
    } finally {
      current = outer;
    }
  };
}

/** A setting's list, whose items must each have the field `part`. */
function imports<Item>(list: readonly Item[] | undefined, setting: string, part: keyof Item): readonly Item[] {
  const given: unknown = list ?? [];
  if (Array.isArray(given) && given.every((item) => part in Object(item))) return list ?? [];
  throw new TypeError(`Polaris: the setting "${setting}" must be a list of imports from stimulus-polaris/${setting}.`);
}

function translation(tag: string, locales: readonly Locale[]): Messages[] {
  const name = closestLocale(tag);
  if (name === "en") return [];
  const locale = locales.find((given) => given.name === name);
  if (locale) return [locale.messages];

  const variable = name.replace("-", "");
  throw new TypeError(
    `Polaris: the locale "${name}" was not given. Add \`import ${variable} from "stimulus-polaris/locales/${name}"\`, ` +
      `and pass \`{ locales: [${variable}] }\` in the second argument.`,
  );
}

export function missingIcon(name: string): never {
  if (!iconNames.has(name))
    throw new TypeError(`Polaris: "${name}" is not a Polaris icon. ${suggest(name, [...iconNames])}`);
  throw new TypeError(
    `Polaris: the icon "${name}" was not given. Add \`import { ${name} } from "stimulus-polaris/icons"\`, ` +
      `and pass \`{ icons: [${name}] }\` in the second argument.`,
  );
}

export function checker(partial: string, types: Types): (options: unknown) => unknown[] {
  return new OptionChecker(types, iconNames).for(partial);
}

export function icon_svg(name: string): Markup {
  const isIt = (icon: Icon): boolean => icon.name === name;
  return new Markup((current!.ownIcons.find(isIt) ?? current!.icons.find(isIt) ?? missingIcon(name)).svg);
}

export function t(key: string, values: Record<string, unknown>): string {
  return fillMessage(key, current!.messages.find((messages) => key in messages)?.[key], values);
}
