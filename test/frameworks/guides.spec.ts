/** Follows docs/flask.md and docs/django.md in an empty folder, with their own code. */
import { expect, test } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { watchErrors } from "../support/steps.ts";
import { addressOf, PYTHON, save } from "./apps.ts";

/** `runserver` does not say which free port it took. */
const RUNSERVER = `
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.contrib.staticfiles.handlers import StaticFilesHandler
from shop.wsgi import application
server = ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler)
server.set_app(StaticFilesHandler(application))
print(f"http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()`;

const STACKS = {
  flask: { start: ["-m", "flask", "run", "--port", "0"] },
  django: { create: ["-m", "django", "startproject", "shop", "."], start: ["-c", RUNSERVER] },
};

/** Links stand for `npm install`, which test/package tries. */
function follow(guide, cwd) {
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/stimulus-polaris"));
  symlinkSync(resolve("node_modules/@hotwired"), join(cwd, "node_modules/@hotwired"));
  for (const [, language, code] of guide.matchAll(/```(\w+)\n([^]+?)```/g)) {
    const file = /^\{?# ([\w/]+\.\w+)/.exec(code)?.[1].replace("urls.py", "shop/urls.py");
    if (file) writeFileSync(join(cwd, file), code);
    else if (code.startsWith("MIDDLEWARE")) appendFileSync(join(cwd, "shop/settings.py"), code);
    else if (language === "bash") {
      const commands = code.replace(/^(npm|pip) .*/gm, "");
      execFileSync("bash", ["-ec", commands.replace("npx stimulus-polaris", `node "${resolve("dist/cli.js")}"`)], {
        cwd,
      });
    }
  }
}

for (const [name, { create, start }] of Object.entries(STACKS)) {
  test(`the guide for ${name} leads to a saved form`, async ({ page }) => {
    const cwd = mkdtempSync(join(tmpdir(), `polaris-${name}-`));
    const errors = watchErrors(page);
    let server;
    try {
      if (create) execFileSync(PYTHON, create, { cwd });
      follow(readFileSync(`docs/${name}.md`, "utf8"), cwd);
      server = spawn(PYTHON, start, { cwd });
      await page.goto(await addressOf(server));
      await expect(page.locator("body")).toHaveCSS("background-color", "rgb(241, 241, 241)");
      await page.getByLabel("Title").fill("Cap");
      await page.getByLabel("Available on").filter({ visible: true }).first().fill("5 June 2027");
      await save(page);
      await expect(page.locator(".Polaris-Frame-Toast")).toContainText("Product saved");
      expect(errors).toEqual([]);
    } finally {
      server?.kill();
      rmSync(cwd, { recursive: true });
    }
  });
}
