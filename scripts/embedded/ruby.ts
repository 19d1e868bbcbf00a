import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

/** Where .ci/run puts conda-forge's Ruby on a machine whose own is too old. */
const CACHED = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "stimulus-polaris", "ruby-3.4", "bin");

/** Sees to it that the programs this process starts get a Ruby that Rails 8.1 and shopify_app 23 run on. */
export function useRecentRuby(): void {
  const version = spawnSync("ruby", ["-e", "print RUBY_VERSION"], { encoding: "utf8" }).stdout ?? "";
  if (version.localeCompare("3.2", "en", { numeric: true }) >= 0) return;
  if (!existsSync(join(CACHED, "ruby")))
    throw new Error(
      `Rails 8.1 and shopify_app 23 need Ruby 3.2 or later, and PATH has ${version || "none"}. ` +
        "Install one, or run .ci/ruby, which gets conda-forge's with micromamba.",
    );

  process.env.PATH = `${CACHED}${delimiter}${process.env.PATH}`;
  // These would hand it the other Ruby's compiled gems.
  delete process.env.GEM_HOME;
  delete process.env.GEM_PATH;
}
