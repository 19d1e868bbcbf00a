import { transformSync } from "esbuild";
import { forSass } from "../../server/cli/css/for-sass.ts";
import { licence, stylesheet } from "../../server/compiler/polaris-package.ts";
import { readAll, write } from "./files.ts";
import { logical } from "./logical.ts";
import { withoutObsolete } from "./obsolete.ts";
import { withIndexedSubjects, withoutCellBackgrounds } from "./restyles.ts";

/** Polaris' stylesheet, then the rules that sit beside the partials. */
export function buildStyles(): void {
  const polaris = withoutCellBackgrounds(portable(withoutObsolete(stylesheet())));
  const own = withIndexedSubjects(portable(Object.values(readAll("partials", ".css")).join("\n")));
  write("dist/styles.css", [`/*! Polaris\n\n${licence()}*/`, polaris, "/* stimulus-polaris */", own].join("\n"));
  // TypeScript wants a declaration even for an import that binds no name.
  write("dist/styles.css.d.ts", "export {};\n");
}

/** CSS as it ships: for both directions, small, and without nesting, which Sass misreads and older minifiers drop. */
export function portable(css: string): string {
  const { code } = transformSync(logical(css), {
    loader: "css",
    minifyWhitespace: true,
    supported: { nesting: false, "modern-rgb-hsl": false },
  });
  // clean-css does not know this at-rule, and would lose the rule after it too. It misses its mark after a custom
  // property that no semicolon ends.
  return forSass(code)
    .replace(/(?<![{};])\}+(?=@starting-style)/g, ";$&")
    .replace(/@starting-style ?\{(?:[^{}]*\{[^{}]*\})*\}/g, "/* clean-css ignore:start */$&/* clean-css ignore:end */");
}
