import { transformSync } from "esbuild";
import { forSass } from "../../server/cli/css/for-sass.ts";
import { licence, stylesheet } from "../../server/compiler/polaris-package.ts";
import { readAll, write } from "./files.ts";

/** Polaris' stylesheet, then the rules that sit beside the partials. */
export function buildStyles(): void {
  const own = portable(Object.values(readAll("partials", ".css")).join("\n"));
  write("dist/styles.css", [`/*! Polaris\n\n${licence()}*/`, stylesheet(), "/* stimulus-polaris */", own].join("\n"));
  // TypeScript wants a declaration even for an import that binds no name.
  write("dist/styles.css.d.ts", "export {};\n");
}

/** Sass gives nested rules another meaning, and older minifiers drop them. */
function portable(css: string): string {
  const { code } = transformSync(css, { loader: "css", supported: { nesting: false, "modern-rgb-hsl": false } });
  // clean-css does not know this at-rule, and would lose the rule after it too.
  return forSass(code).replace(
    /^( *)@starting-style \{[^]*?^\1\}/gm,
    "/* clean-css ignore:start */\n$&\n/* clean-css ignore:end */",
  );
}
