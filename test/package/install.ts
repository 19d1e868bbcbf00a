import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base } from "../support/app.ts";

// What npm sets for this project's scripts must not steer the npm of a user's app.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix|config_ignore_scripts)/.test(name),
  ),
);

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** Where a user can get the package from. Each puts it in a folder and returns what to give `npm install`. */
export const sources = {
  /** Packs dist/ as it is, because other tests are reading it. */
  tarball: (folder) =>
    join(
      folder,
      JSON.parse(run(".", "npm", "pack", "--ignore-scripts", "--json", "--pack-destination", folder))[0].filename,
    ),

  /** A repository of the work tree's files, without dist/, so that npm has to build it. */
  git(folder) {
    const repository = join(folder, "repository");
    const files = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard", "-z")
      .split("\0")
      .filter(existsSync);
    for (const file of files) cpSync(file, join(repository, file));
    for (const args of [["init"], ["add", "--all"], ["commit", "--message=Copy"]]) {
      run(repository, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", ...args);
    }
    return `git+${pathToFileURL(repository).href}`;
  },
};

export const test = base.extend({
  /** `install("tarball", "react")` makes an app outside the checkout with the kit, Stimulus and those packages. */
  install: async ({}, use, testInfo) => {
    testInfo.setTimeout(900_000);
    const folder = mkdtempSync(join(tmpdir(), "polaris-package-"));
    await use((source, ...packages) => {
      const app = mkdtempSync(join(folder, "app-"));
      const versions = ["@hotwired/stimulus", ...packages].map((name) =>
        devDependencies[name] ? `${name}@${devDependencies[name]}` : name,
      );
      writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
      run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", sources[source](folder), ...versions);
      return app;
    });
    rmSync(folder, { recursive: true });
  },
});
