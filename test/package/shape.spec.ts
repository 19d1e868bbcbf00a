import { expect, test } from "@playwright/test";
import { build } from "esbuild";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { bundleOf, HTML_ALONE, ONE_BUTTON, weightOf } from "../support/weight.ts";
import { sources } from "./install.ts";

test("publint finds nothing in the packed package", async () => {
  const folder = mkdtempSync(join(tmpdir(), "polaris-pack-"));
  const tarball = new Uint8Array(readFileSync(sources.tarball(folder))).buffer;
  rmSync(folder, { recursive: true });
  expect((await publint({ pack: { tarball }, level: "warning" })).messages).toEqual([]);
});

for (const [what, source, limit, drawn] of [
  ["one button", ONE_BUTTON, 15, /^<button.*<svg.*<path.*Add/s],
  ["the html tag alone", HTML_ALONE, 5, /^<p>a &lt; b<\/p>$/],
]) {
  test(`a server bundle of ${what} runs, and weighs at most ${limit} kB gzipped`, async () => {
    const bundle = await bundleOf(source);
    expect((await import(`data:text/javascript,${encodeURIComponent(bundle)}`)).default).toMatch(drawn);
    expect(weightOf(bundle)).toBeLessThanOrEqual(limit * 1000);
  });
}

async function weightOfThree() {
  const names = "ActionListController, DataTableController, DropZoneController, PopoverController";
  return weightOf(await bundleOf(`export { ${names} } from "stimulus-polaris";`));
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
