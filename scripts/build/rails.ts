import { basename } from "node:path";
import { readAll, write } from "./files.ts";

const BRACKETS = "Layout/SpaceInsideArrayLiteralBrackets";
/** Rails' style wants a space after every `#`, which would undo a type signature. */
const COMMENTS = "Layout/LeadingCommentSpace";
const SIGNATURES = /^ *#: .*\n/gm;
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
  // A starter becomes the user's own code.
  if (path.includes("/starters/")) return write(path, source.replace(SIGNATURES, ""));
  const cops = [
    ...(TIGHT_BRACKETS.includes(basename(path)) ? [BRACKETS] : []),
    ...(path.endsWith(".rb") && source.match(SIGNATURES) ? [COMMENTS] : []),
  ].join(", ");
  if (!cops) return write(path, source);
  const exempt = source.replace(/^(# frozen_string_literal: true\n\n)?/, `$1# rubocop:disable ${cops}\n\n`);
  write(path, `${exempt}# rubocop:enable ${cops}\n`);
}
