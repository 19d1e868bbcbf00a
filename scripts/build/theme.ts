import { forSass } from "../../server/cli/css/for-sass.ts";
import { minify } from "../../server/cli/css/minify.ts";
import { readAll, write } from "./files.ts";

/** The new look takes a screen for a phone's only if it is both narrow and touched. */
const PHONE = "(pointer: coarse) and (max-width: 47.9975em)";

/**
 * The admin's new look. Every rule of theme/ is nested in the theme's class, which adds no weight to it: a rule wins
 * over one of styles.css as heavy as itself, and an app's own rules win as they did.
 */
export function buildTheme(): void {
  const rules = Object.values(readAll("theme", ".css")).join("\n").replaceAll("(--phone)", PHONE);
  write("dist/next.css", forSass(minify(`:where(.p-theme-next) {\n${rules}}`)));
  write("dist/next.css.d.ts", "export {};\n");
}
