import { basename } from "node:path";
import { readAll, write } from "./files.ts";

const BRACKETS = "Layout/SpaceInsideArrayLiteralBrackets";
/** These write `[a, b]` where Rails' style has `[ a, b ]`. Restyling them would clash with every edit of a user's. */
const TIGHT_BRACKETS = ["helper", "field", "fields", "islands", "prerenderer", "rails_helper"].map(
  (name) => `polaris_${name}.rb`,
);

/** The files that `install` copies into a Rails app. */
export function buildRails(): void {
  for (const ending of [".rb", ".erb", ".tt"])
    for (const [path, source] of Object.entries(readAll("server/hosts/rails", ending)))
      writeForRails(path.replace("server/hosts", "dist/templates"), source);
}

/** Writes a file so that it passes a new app's RuboCop, whose `-a` then leaves it alone and up for updates. */
export function writeForRails(path: string, source: string): void {
  if (!TIGHT_BRACKETS.includes(basename(path))) return write(path, source);
  const exempt = source.replace(/^(# frozen_string_literal: true\n\n)?/, `$1# rubocop:disable ${BRACKETS}\n\n`);
  write(path, `${exempt}# rubocop:enable ${BRACKETS}\n`);
}
