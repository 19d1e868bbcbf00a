import type { Content as ContentOf, OptionsByName } from "#generated/options";
import type { Markup } from "./markup.ts";
import { suggest } from "./runtime.ts";
import type { SingleSettings } from "./single.ts";
import { allPartials } from "./whole.ts";

export type { Attributes, IconName } from "#generated/options";
export type { Markup } from "./markup.ts";
export { html, raw } from "./runtime.ts";
export type { Icon, Locale, SingleSettings } from "./single.ts";

export type PartialName = keyof OptionsByName<Markup>;
export type PartialOptions<Name extends PartialName, Safe = Markup> = OptionsByName<Safe>[Name];
/** What an option takes where Polaris React takes a node: text, safe markup, or a list of them. */
export type Content = ContentOf<Markup>;

export interface RenderSettings {
  /**
   * A language tag such as `de` or `en-GB`, for messages and for reading dates and numbers. Messages that Polaris lacks
   * fall back to the tag's language, then to English.
   */
  locale?: string | undefined;
}

/** Any object with a `toString` of its own is text, but every object has that method. Most such classes have `toJSON`. */
type Printable = bigint | Error | { toJSON(): unknown };

/** An option's type, with the values that `render` reads as one of that type. */
type Accepted<Option> = Option extends Markup
  ? Option
  : Option extends readonly (infer Item)[]
    ? AcceptedList<Item> | ("label" extends keyof Extract<Item, object> ? ReadonlyMap<unknown, unknown> : never)
    : Option extends object
      ? { [Name in keyof Option]: Accepted<Option[Name]> | (Name extends "value" ? boolean : never) }
      : Option | (string extends Option ? Printable : never);

interface AcceptedList<Item> {
  [Symbol.iterator](): Iterator<Accepted<Item>>;
  /** A string can be iterated too. */
  charAt?: never;
}

type Given<Name extends PartialName> = PartialOptions<Name> | Accepted<PartialOptions<Name>>;

type RenderArguments<Name extends PartialName, Settings = RenderSettings> =
  object extends PartialOptions<Name>
    ? [options?: Given<Name>, settings?: Settings]
    : [options: Given<Name>, settings?: Settings];

/** The default export of `stimulus-polaris/partials/NAME`. */
export type SinglePartial<Name extends PartialName> = (...given: RenderArguments<Name, SingleSettings>) => Markup;

const partials = /* @__PURE__ */ allPartials();

/** Renders a partial. An unknown partial, option or value throws an error that lists what is allowed. */
export function render<Name extends PartialName>(name: Name, ...[options, settings]: RenderArguments<Name>): Markup {
  const partial = partials.get(name);
  if (!partial)
    throw new TypeError(`Polaris: there is no partial "${name}". ${suggest(String(name), [...partials.keys()])}`);
  return partial(options ?? {}, settings?.locale ?? "");
}
