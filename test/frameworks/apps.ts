import { test as base, expect } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { watchErrors } from "../support/steps.ts";

export { expect };

/** Debian's, unless another environment's versions are to be tried. */
export const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

const HEAD = `<meta charset="utf-8"><title>Product</title><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><link rel="stylesheet" href="/assets/styles.css">
${["probe", "turbo", "kit"].map((name) => `<script type="module" src="/assets/${name}.js"></script>`).join("")}`;

/** Copies the kit into one of the apps here as a user would, and serves it on loopback for a file's tests. */
export function testApp(framework, ...command) {
  const test = base.extend({
    page: async ({ page }, use) => {
      const errors = watchErrors(page);
      await page.route("**/assets/*", (route) => {
        const { pathname } = new URL(route.request().url());
        return route.fulfill({ path: pathname.endsWith(".css") ? "dist/styles.css" : `.cache${pathname}` });
      });
      await use(page);
      expect(errors.filter((error) => !/status of 4\d\d/.test(error))).toEqual([]);
    },
    baseURL: ({}, use) => use(app.url),
  });
  const app = {};

  test.beforeAll(async () => {
    app.folder = mkdtempSync(join(tmpdir(), `polaris-${framework}-`));
    cpSync(`test/frameworks/${framework}`, app.folder, { recursive: true });
    writeFileSync(join(app.folder, "templates/head.html"), HEAD);
    execFileSync(process.execPath, [resolve("dist/cli.js"), "add", "--framework", framework], { cwd: app.folder });
    app.server = spawn(command[0], command.slice(1), { cwd: app.folder });
    app.url = await addressOf(app.server);
  });

  test.afterAll(() => {
    app.server?.kill();
    rmSync(app.folder, { recursive: true });
  });
  return test;
}

/** The address that a server prints as it starts. */
export function addressOf(server) {
  return new Promise((done, fail) => {
    let output = "";
    for (const stream of [server.stdout, server.stderr])
      stream.on("data", (chunk) => {
        const [url] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output += chunk)) ?? [];
        if (url) done(url);
      });
    server.on("exit", () => fail(new Error(output)));
  });
}

/** What the framework parsed, which each app shows after a save. */
export async function parsed(page) {
  return JSON.parse(await page.locator("#parsed").textContent());
}

export const field = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true });

export async function type(page, values) {
  for (const [label, text] of Object.entries(values)) {
    await field(page, label).fill(text);
    await field(page, label).blur();
  }
}

export async function tick(page, ...labels) {
  for (const label of labels) await page.locator("label").getByText(label, { exact: true }).click();
}

export const save = (page) => page.getByRole("button", { name: "Save" }).click();
