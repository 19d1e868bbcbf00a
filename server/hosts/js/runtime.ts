/** What `render` and the single partials share. It ships as one file, so that each knows the other's markup. */
export { suggest } from "../../suggest.ts";
export * from "./helpers.ts";
export { html } from "./html.ts";
export { closestLocale, fillMessage } from "./messages.ts";
export { OptionChecker } from "./options.ts";
export * from "./single.ts";
