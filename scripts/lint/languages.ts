/** Each language's linter and type checker. A failure sets the exit code, and the other checks still run. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { write } from "../build/files.ts";
import { installGems } from "../rails/app.ts";

interface Files {
  /** The files to lint. */
  files: string[];
  /** Those of them to type-check. */
  typed: string[];
  /** All of the language's source, in which names are looked up. */
  source: string[];
}

const env = { ...process.env, BUNDLE_GEMFILE: resolve("scripts/lint/Gemfile") };
const dotted = (path: string): string => `./${path}`;

export function checkRuby({ files, typed, source }: Files): void {
  installGems("scripts/lint");
  check("RuboCop", files, "bundle", "exec", "rubocop", "--config", ".rubocop.yml", "--format", "emacs");
  if (typed.length === 0) return;

  write(".cache/lint/rails.rbi", output("bundle", "exec", "ruby", "scripts/lint/rails_rbi.rb", ...source).stdout);
  write(".cache/lint/strict.yml", JSON.stringify({ strict: typed.map(dotted) }));
  const sorbet = output(
    "bundle",
    "exec",
    "ruby",
    "-e",
    'print Gem::Specification.find_by_name("sorbet-static").gem_dir',
  );
  const { stderr, status } = spawnSync(
    join(sorbet.stdout, "libexec/sorbet"),
    ["@scripts/lint/sorbet.txt", ...source.map(dotted)],
    {
      encoding: "utf8",
    },
  );

  // Older files are read for what they define, and their own errors are left out.
  const errors = stderr.split(/^(?=\S+:\d+: )/m).filter((error) => /^\S+:\d+: /.test(error));
  const ours = errors.filter((error) => typed.some((path) => error.replace(/^\.\//, "").startsWith(`${path}:`)));
  const crashed = status !== 0 && errors.length === 0;
  console.error(crashed ? stderr : ours.join(""));
  report("Sorbet", typed, !crashed && ours.length === 0);
}

export function checkPython({ files, typed }: Files): void {
  const tools = join(homedir(), ".cache/stimulus-polaris/ruff-0.16-mypy-2.3-flask");
  if (!existsSync(join(tools, "bin/mypy"))) {
    console.log("Installing Ruff and mypy from conda-forge.");
    output("micromamba", ..."create -y -c conda-forge python=3.11 flask ruff=0.16 mypy=2.3 -p".split(" "), tools);
  }
  check(
    "Ruff",
    files,
    join(tools, "bin/ruff"),
    "check",
    "--quiet",
    "--output-format=concise",
    "--config",
    "scripts/lint/ruff.toml",
  );
  check(
    "mypy",
    typed,
    join(tools, "bin/mypy"),
    "--config-file",
    "scripts/lint/mypy.ini",
    "--cache-dir",
    ".cache/lint/mypy",
    "--no-error-summary",
  );
}

export function checkPhp({ files, typed, source }: Files): void {
  check("PHP_CodeSniffer", files, "phpcs", "--standard=PSR12", "--warning-severity=0", "--report=emacs");
  check("PHP's types", typed, "php", "scripts/lint/types.php", source.join(","));
}

function check(name: string, files: string[], command: string, ...args: string[]): void {
  if (files.length === 0) return;
  const { status, error } = spawnSync(command, [...args, ...files], { env, stdio: "inherit" });
  if (error) console.error(`This needs \`${command}\` on PATH.`);
  report(name, files, status === 0);
}

function output(command: string, ...args: string[]): { stdout: string } {
  const result = spawnSync(command, args, { env, encoding: "utf8", maxBuffer: Infinity });
  if (result.status !== 0) throw new Error(`${command} failed:\n${result.error?.message ?? result.stderr}`);
  return result;
}

function report(name: string, files: string[], passed: boolean): void {
  console.log(`${name} ${passed ? "passed" : "FAILED"} on ${files.length} ${files.length === 1 ? "file" : "files"}.`);
  if (!passed) process.exitCode = 1;
}
