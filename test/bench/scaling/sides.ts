/** A side's `time(tree, repeats)` gives the milliseconds of processor time that one drawing of an example takes. */
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { toMarkup } from "../../../stories/support/tree.ts";
import { engines } from "../../hosts/engines.ts";
import { launchOptions } from "../../support/chromium.ts";
import { bundle, kitStyles, serve } from "../assets.ts";
import { mainThread } from "../measure.ts";

export const sides = {
  Chromium: browser,
  Jinja: () => engine("jinja", "time.py"),
  Node: node,
  ERB: () => engine("erb", "time.rb"),
  Twig: () => engine("twig", "time.php"),
};

/** Runs the built package, as an app does. The source runs several times slower under tsx, which renames its classes. */
async function node() {
  const outfile = resolve(".cache/bench/time.mjs");
  const settings = { bundle: true, platform: "node", format: "esm", external: ["stimulus-polaris/partials"] };
  await build({ ...settings, entryPoints: [resolve(import.meta.dirname, "time.ts")], outfile });
  return host([process.execPath, "--single-threaded", outfile]);
}

function engine(format, script) {
  const app = mkdtempSync(join(tmpdir(), `polaris-${format}-`));
  execFileSync(process.execPath, [resolve("dist/cli.js"), "add", "--all", "--format", format], { cwd: app });
  const { time, stop } = host([...engines[format].command().slice(0, -1), resolve(import.meta.dirname, script), app]);
  return { time, stop: () => (stop(), rmSync(app, { recursive: true })) };
}

/** A process that answers each line of JSON with a time. */
function host([command, ...args]) {
  const child = spawn(command, args, { cwd: "test/hosts/ruby", stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async time(tree, repeats) {
      child.stdin.write(`${JSON.stringify({ tree, repeats })}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`${command} stopped while it rendered ${tree.$part}.`);
      return Number(value) / repeats;
    },
    stop: () => child.stdin.end(),
  };
}

/** Puts the HTML in a running page as a visit would, opens, searches or selects it, and takes it out again. */
async function browser() {
  const server = await serve({
    "/": `<!doctype html><html lang="en"><title>Scaling</title><link rel="icon" href="data:,">
      <link rel="stylesheet" href="/page.css"><script type="module" src="/page.js"></script><main></main>`,
    "/page.css": kitStyles(),
    "/page.js": await bundle("test/bench/client/kit.ts"),
  });
  const instance = await chromium.launch(await launchOptions());
  const page = await instance.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  const { busy } = await mainThread(page);
  await page.goto(server.origin);
  return {
    async time(tree, repeats) {
      const html = await page.evaluateHandle((text) => ({ text }), String(toMarkup(tree)));
      const before = await busy();
      await html.evaluate(draw, repeats);
      const spent = (await busy()) - before;
      await html.dispose();
      return spent / repeats;
    },
    stop: () => (server.close(), instance.close()),
  };
}

/** Runs in the page. */
async function draw({ text }, repeats) {
  const main = document.querySelector("main");
  for (let step = 0; step < 3 * repeats; step++) {
    if (step % 3 === 1) {
      const controls = main.querySelectorAll("[role=combobox], [popovertarget], [data-polaris-selects=page]");
      const control = [...controls].find((one) => one.checkVisibility({ visibilityProperty: true }));
      control?.focus();
      control?.click();
      if (control?.matches("input[role=combobox]")) document.execCommand("insertText", false, "99");
    } else main.innerHTML = step % 3 ? "" : text;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}
