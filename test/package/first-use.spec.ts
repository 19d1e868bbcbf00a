/** Does what the getting-started page says, with its own code, in an app outside the checkout. */
import { build } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "../support/app.ts";
import { csv, drag } from "../support/files.ts";
import { bundleTags, earlyScripts } from "../support/loading.ts";
import { run, sources, test } from "./install.ts";

const guide = readFileSync("docs/getting-started.md", "utf8");
const blocks = (language) =>
  [...guide.matchAll(new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``, "g"))].map(([, code]) => code);
const [bundled, inNode] = blocks("js");
const PARTIALS = ["data_table", "popover", "drop_zone"];

for (const source of Object.keys(sources)) {
  test(`installed from a ${source}, it works with a bundler, with an import map and in Node`, async ({
    app,
    page,
    install,
  }) => {
    const folder = install(source);
    const read = (path) => readFileSync(join(folder, path), "utf8");
    const serve = (path, file) =>
      app.route(
        path,
        () =>
          new Response(read(file), {
            headers: { "content-type": path.endsWith(".css") ? "text/css" : "text/javascript" },
          }),
      );

    run(folder, "npx", "--no", "stimulus-polaris", "add", ...PARTIALS, "--format", "html", "--out", "snippets");
    const body = `<main style="width: 140px">${PARTIALS.map((name) => read(`snippets/${name}.html`)).join("")}</main>`;

    writeFileSync(join(folder, "app.js"), bundled);
    await build({ absWorkingDir: folder, entryPoints: ["app.js"], bundle: true, outdir: "public" });
    serve("/assets/app.js", "public/app.js");
    serve("/assets/app.css", "public/app.css");
    serve("/vendor/styles.css", "node_modules/stimulus-polaris/dist/styles.css");
    serve("/vendor/standalone.js", "node_modules/stimulus-polaris/dist/standalone.js");
    serve("/vendor/stimulus.js", "node_modules/@hotwired/stimulus/dist/stimulus.js");
    expect(read("public/app.js")).not.toMatch(/react-dom|react\.element/);

    const scripts = [];
    page.on(
      "request",
      (request) => request.resourceType() === "script" && scripts.push(new URL(request.url()).pathname),
    );
    for (const head of [
      `<link rel="stylesheet" href="/assets/app.css">${bundleTags("/assets/app.js")}`,
      blocks("html")[0],
    ]) {
      app.route("/", () => `<!doctype html><html lang="en"><meta charset="utf-8"><title>App</title>${head}${body}`);
      await page.goto(app.origin);
      expect(await page.evaluate(earlyScripts)).toEqual([]);

      await page.getByRole("button", { name: "Scroll table right one column" }).click();
      await expect(page.getByRole("columnheader").first()).toHaveAttribute("data-is-visible", "false");
      await page.getByRole("button", { name: "More actions" }).press("ArrowUp");
      await expect(page.getByRole("menuitem", { name: "Export" })).toBeFocused();
      await drag(page.locator(".Polaris-DropZone"), [csv("a.csv")]);
      await expect(page.getByRole("button", { name: "Remove a.csv" })).toBeVisible();
    }
    expect(scripts.sort()).toEqual(["/assets/app.js", "/vendor/standalone.js", "/vendor/stimulus.js"]);

    writeFileSync(
      join(folder, "server.js"),
      `import "stimulus-polaris";\nimport "stimulus-polaris/standalone";\n${inNode}console.log(page);`,
    );
    expect(run(folder, process.execPath, "server.js")).toMatch(/^<form method="post"><button class="Polaris-Button /);

    const wrong =
      '// @ts-expect-error\nrender("button", { variant: "main" });\n// @ts-expect-error\nrender("data_table");';
    writeFileSync(
      join(folder, "types.ts"),
      `import { PopoverController } from "stimulus-polaris";\nclass Mine extends PopoverController {}\n${inNode}${wrong}`,
    );
    run(
      folder,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "types.ts",
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
    );
  });
}
