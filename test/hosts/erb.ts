import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Copies the partials as a user would, and renders `{ source, locale }` jobs on real Action View. */
export function renderErb(jobs) {
  const root = mkdtempSync(join(tmpdir(), "polaris-erb-"));
  const settings = { cwd: "test/hosts/ruby", encoding: "utf8", maxBuffer: 2 ** 29 };
  try {
    execFileSync(process.execPath, [
      "dist/cli.js",
      "add",
      "--all",
      "--format",
      "erb",
      "--out",
      join(root, "app/views/polaris"),
    ]);
    if (spawnSync("bundle", ["check"], settings).status !== 0) execFileSync("bundle", ["install"], settings);
    return JSON.parse(
      execFileSync("bundle", ["exec", "ruby", "render.rb", join(root, "app")], {
        ...settings,
        input: JSON.stringify(jobs),
      }),
    );
  } finally {
    rmSync(root, { recursive: true });
  }
}
