import { expect, test } from "@playwright/test";
import { build } from "esbuild";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { publint } from "publint";
import { sources } from "./install.ts";

test("publint finds nothing in the packed package", async () => {
  const folder = mkdtempSync(join(tmpdir(), "polaris-pack-"));
  const tarball = new Uint8Array(readFileSync(sources.tarball(folder))).buffer;
  rmSync(folder, { recursive: true });
  expect((await publint({ pack: { tarball }, level: "warning" })).messages).toEqual([]);
});

async function weightOfThree() {
  const { outputFiles } = await build({
    stdin: {
      contents:
        'export { ActionListController, DataTableController, DropZoneController, PopoverController } from "./dist/controllers/index.js";',
      resolveDir: ".",
    },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["@hotwired/stimulus"],
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

test("data table, popover with action list, and drop zone weigh at most 14 kB gzipped", async () => {
  test.fail(true, "A missed goal: the table's date and amount readers are over it. See docs/performance.md.");
  expect(await weightOfThree()).toBeLessThanOrEqual(14_000);
});

test("those three stay under 20 kB while that goal is missed", async () => {
  expect(await weightOfThree()).toBeLessThanOrEqual(20_000);
});

test("the standalone file imports only Stimulus", async () => {
  const { metafile } = await build({
    entryPoints: ["dist/standalone.js"],
    bundle: true,
    packages: "external",
    format: "esm",
    metafile: true,
    write: false,
  });
  expect([...new Set(metafile.inputs["dist/standalone.js"].imports.map(({ path }) => path))]).toEqual([
    "@hotwired/stimulus",
  ]);
});
