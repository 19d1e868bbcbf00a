import type { Content as ContentOf, OptionsByName } from "#generated/options";
import createPartials from "#generated/partials";
import { suggest } from "../../suggest.ts";
import * as helpers from "./helpers.ts";
import type { Markup } from "./markup.ts";

export type { Attributes, IconName } from "#generated/options";
export { html } from "./html.ts";
export { raw, type Markup } from "./markup.ts";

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

type RenderArguments<Name extends PartialName> =
  object extends PartialOptions<Name>
    ? [options?: Given<Name>, settings?: RenderSettings]
    : [options: Given<Name>, settings?: RenderSettings];

const partials = /* @__PURE__ */ createPartials<Markup>(helpers);

/** Renders a partial. An unknown partial, option or value throws an error that lists what is allowed. */
export function render<Name extends PartialName>(name: Name, ...[options, settings]: RenderArguments<Name>): Markup {
  const partial = partials.get(name);
  if (!partial)
    throw new TypeError(`Polaris: there is no partial "${name}". ${suggest(String(name), [...partials.keys()])}`);
  return partial(options ?? {}, settings?.locale ?? "");
}
