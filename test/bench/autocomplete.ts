/** Types into the kit's autocomplete and Polaris React's, over the same options, and prints a Markdown table. */
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { cpus } from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { render } from "stimulus-polaris/partials";
import { launchOptions } from "../support/chromium.ts";
import { startServer } from "../support/server.ts";
import { format, median } from "./report.ts";
import { products } from "./products.ts";

/** A quick typist, who starts wrongly, deletes back to the whole list, and tries again. */
const KEYS = [..."ta", "Backspace", "Backspace", ..."antique lamp 4"];
const QUERY = "antique lamp 4";
const KEY_INTERVAL = 100;
const ENTRIES = { kit: "test/support/client/kit.ts", react: "test/bench/client/autocomplete-react.tsx" };
const MEASURES = {
  html: "HTML, gzipped (kB)",
  start: "Loading the page (ms of CPU)",
  open: "Opening the list (ms of CPU)",
  typing: "Work for each key (ms of CPU)",
  typical: "Key to paint, median (ms)",
  worst: "Key to paint, worst (ms)",
  late: `Keys not painted before the next, of ${KEYS.length}`,
};

const { values } = parseArgs({
  options: { options: { type: "string", default: "5000" }, runs: { type: "string", default: "5" } },
});
const [count, runs] = [values.options, values.runs].map(Number);
if (!(count >= 1000 && runs >= 1)) throw new Error("Give --options a number from 1000 up, and --runs one from 1 up.");

const options = products(count);
const firstMatch = options.find(({ label }) => label.toLowerCase().includes(QUERY)).label;
const pageOf = (side) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Products</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/${side === "kit" ? "styles" : "polaris"}.css">
<script type="module" src="/assets/bench/autocomplete/${side}.js"></script>
<main data-count="${count}" style="padding: 16px">${side === "kit" ? render("autocomplete", { label: "Product", name: "product", options }) : ""}</main>`;

/** Runs in the page. A task queued from an animation frame runs once that frame is painted. */
function timeKeys() {
  window.delays = [];
  addEventListener(
    "keydown",
    ({ timeStamp }) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => window.delays.push(performance.now() - timeStamp);
        port2.postMessage(null);
      }),
    true,
  );
}

async function measure(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(0);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () =>
    1000 * (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  /** The main thread's work so far, once it has gone quiet. */
  async function idle() {
    for (let before = -Infinity, now; ; before = now) {
      if ((now = await busy()) - before < 10) return now;
      await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 250)));
    }
  }

  await page.goto(url);
  const start = await idle();
  await page.evaluate(() => document.querySelector("[role=combobox]").focus());
  const opened = await idle();

  await page.evaluate(timeKeys);
  const sent = [];
  for (const key of KEYS) {
    // A person does not wait for the page, so neither do these.
    const detail = key === "Backspace" ? { windowsVirtualKeyCode: 8 } : { text: key };
    sent.push(devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key, ...detail }));
    sent.push(devtools.send("Input.dispatchKeyEvent", { type: "keyUp", key }));
    await pause(KEY_INTERVAL);
  }
  await Promise.all(sent);
  const typed = await idle();

  const { delays, text, first } = await page.evaluate(() => ({
    delays: window.delays,
    text: document.activeElement.value,
    first: document.querySelector("[role=option]:not([hidden])")?.textContent.trim(),
  }));
  if (text !== QUERY || first !== firstMatch || delays.length !== KEYS.length)
    throw new Error(`${url} ended with the text "${text}" and the option "${first}", after ${delays.length} keys.`);
  await page.close();
  return {
    start,
    open: opened - start,
    typing: (typed - opened) / KEYS.length,
    typical: median(delays),
    worst: Math.max(...delays),
    late: delays.filter((delay) => delay > KEY_INTERVAL).length,
  };
}

await build({
  entryPoints: ENTRIES,
  outdir: ".cache/assets/bench/autocomplete",
  bundle: true,
  minify: true,
  format: "esm",
  jsx: "automatic",
  define: { "process.env.NODE_ENV": '"production"' },
});
const server = await startServer();
const browser = await chromium.launch(await launchOptions());
try {
  const results = { kit: [], react: [] };
  for (let run = 0; run < runs; run++) {
    for (const side of Object.keys(results)) {
      const html = pageOf(side);
      server.routes.set("/", () => html);
      results[side].push({
        html: gzipSync(html).length / 1000,
        ...(await measure(browser, `${server.origin}/?${side}`)),
      });
    }
  }
  console.log(`\nMedians of ${runs} runs: Chromium ${browser.version()}, ${cpus().length} cores.`);
  console.log(`\n| Autocomplete, ${format(count)} options | The kit | Polaris React |\n| --- | --: | --: |`);
  for (const [key, label] of Object.entries(MEASURES)) {
    const cells = Object.values(results).map((side) => format(median(side.map((result) => result[key]))));
    console.log(`| ${label} | ${cells.join(" | ")} |`);
  }
} finally {
  await browser.close();
  server.close();
}
