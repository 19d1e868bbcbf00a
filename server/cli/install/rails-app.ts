/** What the Rails app in this folder has, and the kit's Ruby files for it. */
import { existsSync, readdirSync } from "node:fs";
import { readText, type CopiedFile } from "../copy.ts";
import { UsageError } from "../errors.ts";
import { template } from "../formats.ts";

export function checkApp(): void {
  if (!existsSync("config/application.rb"))
    throw new UsageError(
      "this folder has no config/application.rb. Run install in the root of a Rails app, or use `add` for other frameworks.",
    );
  const [major, minor = 0] = lockedVersion("actionview") ?? [];
  if (major !== undefined && major * 100 + minor < 701)
    throw new UsageError(`Gemfile.lock has Rails ${major}.${minor}, and the partials need 7.1 or later.`);
}

export function lockedVersion(gem: string): number[] | undefined {
  const lock = existsSync("Gemfile.lock") ? readText("Gemfile.lock") : "";
  return new RegExp(`^\\s+${gem} \\((\\d+)\\.(\\d+)`, "m").exec(lock)?.slice(1).map(Number);
}

export function packageNames(): string[] {
  if (!existsSync("package.json")) return [];
  try {
    const { dependencies, devDependencies } = JSON.parse(readText("package.json")) as Record<string, object>;
    return Object.keys({ ...dependencies, ...devDependencies });
  } catch (error) {
    throw new UsageError(`package.json cannot be read (${(error as Error).message}).`);
  }
}

/** The files for every app, or with `part` those that only an app with that gem gets. */
export function railsFiles(part: "" | "shopify_app/" = ""): CopiedFile[] {
  const ownScaffold = hasOwnScaffold();
  return readdirSync(new URL(`templates/rails/${part}`, import.meta.url), { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.\w+$/.test(path) && !/^(shopify_app|starters)\//.test(path))
    .filter((path) => !(ownScaffold && path.startsWith("lib/templates/")))
    .sort()
    .map((path) => ({ path, content: template(`rails/${part}${path}`) }));
}

/** An app's own templates for `rails generate scaffold` stay, and are not mixed with the kit's. */
function hasOwnScaffold(): boolean {
  return ["lib/templates/erb/scaffold", "lib/templates/test_unit/scaffold"].some(
    (folder) =>
      existsSync(folder) &&
      readdirSync(folder, { withFileTypes: true }).some(
        (entry) => entry.isFile() && !readText(`${folder}/${entry.name}`).includes("polaris_"),
      ),
  );
}
