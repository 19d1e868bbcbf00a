/** Compares the kit with Polaris React and with the floor on an orders page, and prints Markdown tables. */
import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { launchOptions } from "../support/chromium.ts";
import { gzipped, serve } from "./assets.ts";
import { printGoals } from "./goals.ts";
import { measurePage, measurePaint, processorTime } from "./measure.ts";
import { format, median, printTable } from "./report.ts";
import { render, sides } from "./sides.ts";

const MEASURES = {
  javascript: "JavaScript, gzipped (kB)",
  styles: "Stylesheet, gzipped (kB)",
  html: "HTML, gzipped (kB)",
  paint: "Largest paint (ms)",
  live: "Painted, and the script has run (ms)",
  start: "Main-thread work to load (ms of CPU)",
  script: "Of that, script (ms of CPU)",
  heap: "JavaScript heap (MB)",
  shift: "Layout shift",
  row: "One row, click to paint (ms)",
  rowCpu: "One row (ms of CPU)",
  all: "Select all, click to paint (ms)",
  allCpu: "Select all (ms of CPU)",
};

const PAGES = {
  phone: { title: "50 rows on a slow phone", rows: 50, runs: 5, sides: ["kit", "css", "tag", "react", "floor"] },
  short: { title: "250 rows", rows: 250, runs: 11, sides: ["kit", "react", "floor"], selects: true },
  long: { title: "2,500 rows", rows: 2500, runs: 7, sides: ["kit", "react", "floor"], selects: true },
  menus: {
    title: "250 rows, each with a tooltip and a menu",
    rows: 250,
    runs: 9,
    sides: ["plain", "deferred", "eager", "reactMenus"],
    traces: true,
  },
};

const { values } = parseArgs({
  options: { only: { type: "string", default: [...Object.keys(PAGES), "node"].join() }, runs: { type: "string" } },
});
const wanted = values.only.split(",");
if (!wanted.every((name) => name in PAGES || name === "node") || !(Number(values.runs ?? 1) >= 1))
  throw new Error(`Give --runs a number, and --only some of ${Object.keys(PAGES)},node.`);

/** The median of each measure for each side. The sides take turns, and each run starts with the next one. */
async function inTurn(names, runs, measure) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let turn = 0; turn < runs * names.length; turn++) {
    const name = names[(turn + Math.floor(turn / names.length)) % names.length];
    samples[name].push(await measure(name));
  }
  const medians = (all) => Object.keys(all[0]).map((key) => [key, median(all.map((sample) => sample[key]))]);
  return Object.fromEntries(names.map((name) => [name, Object.fromEntries(medians(samples[name]))]));
}

async function comparePage(browser, page) {
  const [servers, sizes] = [{}, {}];
  for (const name of page.sides) {
    const files = await sides[name].files(page.rows);
    const size = (path) => (files[path] ? gzipped(files[path]).length / 1000 : 0);
    servers[name] = await serve(files);
    sizes[name] = { javascript: size("/page.js"), styles: size("/page.css"), html: size("/") };
  }
  const measure = page === PAGES.phone ? measurePaint : measurePage;
  const results = await inTurn(page.sides, Number(values.runs ?? page.runs), async (name) => ({
    ...sizes[name],
    ...(await measure(browser, servers[name].origin, { ...page, hasScript: name !== "floor" })),
  }));
  Object.values(servers).forEach((server) => server.close());

  const cell = (name, key) => (key in results[name] ? format(results[name][key]) : "");
  const keys = Object.keys(MEASURES).filter((key) => key in results[page.sides[0]]);
  printTable(
    [page.title, ...page.sides.map((name) => sides[name].title)],
    keys.map((key) => [MEASURES[key], ...page.sides.map((name) => cell(name, key))]),
  );
  return results;
}

async function compareRendering() {
  const results = {};
  for (const [title, rows, menus] of [
    ["250 rows", 250],
    ["2,500 rows", 2500],
    ["250 rows with tooltips and menus", 250, "deferred"],
  ]) {
    const repeats = (menus ? 1250 : 5000) / rows;
    const measure = (side) => ({ cpu: processorTime(() => Buffer.byteLength(render[side](rows, menus)), repeats) });
    await inTurn(["kit", "react"], 2, measure);
    results[title] = await inTurn(["kit", "react"], 15, measure);
  }
  printTable(
    ["Rendering in Node (ms of CPU)", sides.kit.title, sides.react.title],
    Object.entries(results).map(([title, { kit, react }]) => [title, format(kit.cpu), format(react.cpu)]),
  );
  return results["250 rows"];
}

const browser = await chromium.launch(await launchOptions());
console.log(`Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} cores.`);
const results = {};
try {
  for (const name of wanted)
    results[name] = await (name === "node" ? compareRendering() : comparePage(browser, PAGES[name]));
} finally {
  await browser.close();
}
printGoals(results);
