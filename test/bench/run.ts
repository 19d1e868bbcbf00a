/** Compares the kit with Polaris React on one orders page, and prints a Markdown table for each number of rows. */
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { launchOptions } from "../support/chromium.ts";
import { startServer } from "../support/server.ts";
import { measurePage, measureRender } from "./measure.ts";

const SIDES = ["kit", "react"];
const MEASURES = {
  javascript: "JavaScript, gzipped (kB)",
  html: "HTML, gzipped (kB)",
  script: "Script to start (ms of CPU)",
  start: "All main-thread work to start (ms of CPU)",
  heap: "JavaScript heap (MB)",
  shift: "Layout shift",
  row: "One row, click to paint (ms)",
  rowCpu: "One row, click to paint (ms of CPU)",
  all: "Select all, click to paint (ms)",
  allCpu: "Select all, click to paint (ms of CPU)",
  render: "Rendering in Node (ms of CPU)",
};

const { values } = parseArgs({
  options: { rows: { type: "string", default: "250,2500" }, runs: { type: "string", default: "5" } },
});
const [runs, ...sizes] = [values.runs, ...values.rows.split(",")].map(Number);
if (!(runs >= 1) || !sizes.every((rows) => Number.isInteger(rows) && rows >= 3)) {
  throw new Error("Give --runs a number, and --rows whole numbers from 3 up, such as --runs 5 --rows 250,2500.");
}

const production = { bundle: true, minify: true, jsx: "automatic", define: { "process.env.NODE_ENV": '"production"' } };
await build({ ...production, entryPoints: ["test/bench/client/*"], outdir: ".cache/assets/bench", format: "esm" });
await build({
  ...production,
  entryPoints: ["test/bench/render.tsx"],
  outfile: ".cache/bench/render.cjs",
  platform: "node",
});
const render = createRequire(import.meta.url)(resolve(".cache/bench/render.cjs"));

// React's table keeps a hidden spinner turning. It is stopped, so that idle time does not count against React.
const pageOf = (side, rows) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Orders</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/${side === "kit" ? "styles" : "polaris"}.css">
<style>.Polaris-Spinner svg { animation: none }</style>
<script type="module" src="/assets/bench/${side}.js"></script>
<main data-rows="${rows}" style="padding: 16px">${side === "kit" ? render.kit(rows) : ""}</main>`;
const gzipped = (content) => gzipSync(content, { level: 9 }).length / 1000;
const median = (numbers) => numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
const format = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

const server = await startServer();
const browser = await chromium.launch(await launchOptions());
console.log(
  `Medians of ${runs} runs: Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} cores.`,
);

try {
  for (const rows of sizes) {
    const results = { kit: [], react: [] };
    for (let run = 0; run < runs; run++) {
      for (const side of SIDES) {
        const html = pageOf(side, rows);
        server.routes.set("/", () => html);
        results[side].push({
          javascript: gzipped(readFileSync(`.cache/assets/bench/${side}.js`)),
          html: gzipped(html),
          render: measureRender(render[side], rows),
          ...(await measurePage(browser, `${server.origin}/?${side}`, rows)),
        });
      }
    }

    console.log(`\n| ${format(rows)} rows | The kit | Polaris React | Share |\n| --- | --: | --: | --: |`);
    for (const [key, label] of Object.entries(MEASURES)) {
      const [kit, react] = SIDES.map((side) => median(results[side].map((result) => result[key])));
      const share = react && key !== "html" ? `${Math.round((100 * kit) / react)}%` : "";
      console.log(`| ${label} | ${format(kit)} | ${format(react)} | ${share} |`);
    }
  }
} finally {
  await browser.close();
  server.close();
}
