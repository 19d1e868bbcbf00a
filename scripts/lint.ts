/** Lints and type-checks Ruby, Python and PHP: the files named on the command line, or else all but the older ones. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { read } from "./build/files.ts";
import { checkPhp, checkPython, checkRuby } from "./lint/languages.ts";

const listed = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], { encoding: "utf8" });
const all = listed.split("\n").filter((path) => existsSync(path));
const older = read("scripts/lint/older-files.txt").split("\n");
const named = process.argv.slice(2).map((path) => relative(".", path));

const within = (path: string, name: string): boolean => path === name || path.startsWith(`${name}/`);
const unknown = named.filter((name) => !all.some((path) => within(path, name)));
if (unknown.length > 0) throw new Error(`The project has no ${unknown.join(", ")}.`);

const chosen = all.filter((path) => !older.includes(path) && (!named[0] || named.some((name) => within(path, name))));
const languages = [
  { check: checkRuby, pattern: /\.(rb|rake|ru)$/ },
  { check: checkPython, pattern: /\.py$/ },
  { check: checkPhp, pattern: /\.php$/ },
];

for (const { check, pattern } of languages) {
  const files = chosen.filter((path) => pattern.test(path));
  // Tests and example apps are linted, and need no types.
  const source = all.filter((path) => pattern.test(path) && /^(server|scripts)\//.test(path));
  if (files.length > 0) check({ files, source, typed: files.filter((path) => source.includes(path)) });
}
