import { licence, stylesheet } from "../../server/compiler/polaris-package.ts";
import { readAll, write } from "./files.ts";

/** Polaris' stylesheet, then the rules that sit beside the partials. */
export function buildStyles(): void {
  const own = Object.values(readAll("partials", ".css"));
  write(
    "dist/styles.css",
    [`/*! Polaris\n\n${licence()}*/`, stylesheet(), "/* stimulus-polaris */", ...own].join("\n"),
  );
}
