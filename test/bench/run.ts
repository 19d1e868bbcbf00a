/**
 * Compares the kit with Polaris React on an orders page, and prints a Markdown table for each form of it. The trimmed
 * kit has only the controllers and the rules that the page needs.
 */
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { launchOptions } from "../support/chromium.ts";
import { startServer } from "../support/server.ts";
import { format, measurePage, measureRender, median } from "./measure.ts";

const MEASURES = {
  javascript: "JavaScript, gzipped (kB)",
  styles: "Stylesheet, gzipped (kB)",
  html: "HTML, gzipped (kB)",
  script: "Script to start (ms of CPU)",
  start: "All main-thread work to start (ms of CPU)",
  heap: "JavaScript heap (MB)",
  shift: "Layout shift",
  row: "One row, click to paint (ms)",
  rowCpu: "One row (ms of CPU)",
  all: "Select all, click to paint (ms)",
  allCpu: "Select all (ms of CPU)",
  render: "Rendering in Node (ms of CPU)",
};

const { values } = parseArgs({
  options: { rows: { type: "string", default: "250,2500" }, runs: { type: "string", default: "5" } },
});
const [runs, ...sizes] = [values.runs, ...values.rows.split(",")].map(Number);
if (!(runs >= 1) || !sizes.every((rows) => Number.isInteger(rows) && rows >= 3)) {
  throw new Error("Give --runs a number, and --rows whole numbers from 3 up, such as --runs 5 --rows 250,2500.");
}

const PAGES = [...sizes.map((rows) => ({ rows, menus: false })), { rows: sizes[0], menus: true }];

const production = { bundle: true, minify: true, jsx: "automatic", define: { "process.env.NODE_ENV": '"production"' } };
await build({
  ...production,
  entryPoints: ["test/bench/render.tsx"],
  outfile: ".cache/bench/render.cjs",
  platform: "node",
});
const render = createRequire(import.meta.url)(resolve(".cache/bench/render.cjs"));

const bundle = async (options) =>
  (await build({ ...production, ...options, format: "esm", write: false })).outputFiles[0].text;

/** A script that registers only the controllers that some HTML names. */
function startOnly(html) {
  const names = new Set([...html.matchAll(/data-controller="(.+?)"/g)].flatMap(([, list]) => list.split(" ")));
  const classOf = (name) => `${name.slice(7).replace(/-(.)/g, (_, letter) => letter.toUpperCase())}Controller`;
  return `import { Application } from "@hotwired/stimulus";
    import * as kit from "stimulus-polaris";
    const application = Application.start();
    ${[...names].map((name) => `application.register("${name}", kit.${classOf(name)});`).join("")}`;
}

/** What each side sends to the browser. */
async function filesFor({ rows, menus }) {
  const body = render.kit(rows, menus);
  const partials = ["card", "index_table", "index_table_row", "index_table_cell", "link", "text", "badge"];
  if (menus) partials.push("tooltip", "popover", "button", "action_list");
  return {
    trimmed: {
      body,
      script: await bundle({ stdin: { contents: startOnly(body), resolveDir: "." } }),
      styles: execFileSync(process.execPath, ["dist/cli.js", "css", ...partials], { encoding: "utf8" }),
    },
    whole: {
      body,
      script: await bundle({ entryPoints: ["test/bench/client/kit.ts"] }),
      styles: readFileSync("dist/styles.css", "utf8"),
    },
    react: {
      body: "",
      script: await bundle({ entryPoints: [`test/bench/client/${menus ? "react-menus" : "react"}.tsx`] }),
      styles: readFileSync("node_modules/@shopify/polaris/build/esm/styles.css", "utf8"),
    },
  };
}

// React's table keeps a hidden spinner turning. It is stopped, so that idle time does not count against React.
const pageOf = (body, rows) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Orders</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/bench/page.css">
<style>.Polaris-Spinner svg { animation: none }</style>
<script type="module" src="/assets/bench/page.js"></script>
<main data-rows="${rows}" style="padding: 16px">${body}</main>`;
const gzipped = (content) => gzipSync(content, { level: 9 }).length / 1000;

async function measure(side, { body, script, styles }, { rows, menus }) {
  const html = pageOf(body, rows);
  mkdirSync(".cache/assets/bench", { recursive: true });
  writeFileSync(".cache/assets/bench/page.js", script);
  writeFileSync(".cache/assets/bench/page.css", styles);
  server.routes.set("/", () => html);
  return {
    javascript: gzipped(script),
    styles: gzipped(styles),
    html: gzipped(html),
    render: measureRender((count) => render[side === "react" ? side : "kit"](count, menus), rows),
    ...(await measurePage(browser, `${server.origin}/?${side}`, rows)),
  };
}

const server = await startServer();
const browser = await chromium.launch(await launchOptions());
console.log(
  `Medians of ${runs} runs: Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} cores.`,
);

try {
  for (const page of PAGES) {
    const files = await filesFor(page);
    const results = { trimmed: [], whole: [], react: [] };
    for (let run = 0; run < runs; run++) {
      for (const side in results) results[side].push(await measure(side, files[side], page));
    }

    const title = `${format(page.rows)} rows${page.menus ? " with menus and tooltips" : ""}`;
    console.log(`\n| ${title} | Trimmed kit | Whole kit | Polaris React |\n| --- | --: | --: | --: |`);
    for (const [key, label] of Object.entries(MEASURES)) {
      const cells = Object.values(results).map((side) => format(median(side.map((result) => result[key]))));
      console.log(`| ${label} | ${cells.join(" | ")} |`);
    }
  }
} finally {
  await browser.close();
  server.close();
}
