import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { beforeEach, expect } from "vitest";
import { SourceFile } from "../../server/cli/install/source-file.ts";

/** A file before and after install, from a text with the additions between ⟦ and ⟧. */
export const before = (text) => text.replace(/⟦[^⟧]*⟧/g, "");
export const after = (text) => text.replace(/[⟦⟧]/g, "");

export let app;

/** Gives each test a Rails app's folder with these files. */
export function useApp(files) {
  beforeEach(() => {
    app = mkdtempSync(join(tmpdir(), "polaris-install-"));
    write({ "config/application.rb": "", "config/storage.yml": "", ...files });
    return () => rmSync(app, { recursive: true });
  });
}

export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    if (content === null) rmSync(join(app, path));
    else writeFileSync(join(app, path), content);
  }
}

export const install = (...flags) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), "install", ...flags], { cwd: app, encoding: "utf8" });
export const read = (path) => readFileSync(join(app, path), "utf8");
export const snapshot = () =>
  Object.fromEntries(
    readdirSync(app, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(app, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
      .map((path) => [path, read(path)]),
  );

/** Applies an edit twice, which must add nothing more. */
export function expectEdit(edit, text) {
  write({ [edit.path]: before(text) });
  const file = new SourceFile(join(app, edit.path));
  expect([...edit.apply(file), ...edit.apply(file)]).toEqual([]);
  file.save();
  expect(read(edit.path)).toBe(after(text));
}
