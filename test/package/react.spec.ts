/** Does what the React guides say, with their own code, in an app outside the checkout. */
import { build } from "esbuild";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "../support/app.ts";
import { csv, drag, listensForDrops } from "../support/files.ts";
import { run, test } from "./install.ts";

const guides = ["react", "react-fields", "react-bundling", "prerendering"]
  .map((name) => readFileSync(`docs/${name}.md`, "utf8"))
  .join("\n");
const blocks = [...guides.matchAll(/```\w+\r?\n([^]*?)```/g)].map(([, code]) => code);
/** A block whose first line is a comment with a file's name is that file. */
const files = Object.fromEntries(
  blocks.map((code) => [/^(?:\/\/|#|<!--) ([\w/.-]+\.\w+)/.exec(code)?.[1], code]).filter(([name]) => name),
);
const greeting = blocks.find((code) => code.includes('component-value="Greeting"'));

const ADDITIONS = `
import ReactDropzoneController from "stimulus-polaris/react/dropzone";
import NoteController from "./note_controller.js";
application.register("polaris-react-dropzone", ReactDropzoneController);
application.register("note", NoteController);
registerReact(application, { components: { Broken() { throw new Error("out of stock"); } } });`;

test("the packed build runs the React guides' recipes in a fresh app", async ({ app, page, install }) => {
  const folder = install("tarball", "react", "react-dom", "esbuild", "vite", "coffeescript");
  const node = (mode, ...args) =>
    run(folder, process.execPath, "--import", `data:text/javascript,process.env.NODE_ENV='${mode}'`, ...args);
  mkdirSync(join(folder, "components"));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);

  /** Opens a page on what was just built, and gives all of its scripts' text. */
  async function open(body) {
    const assets = join(folder, "public/assets");
    const scripts = readdirSync(assets, { recursive: true }).filter((file) => file.endsWith(".js"));
    const texts = scripts.map((file) => readFileSync(join(assets, file), "utf8"));
    const headers = { "content-type": "text/javascript" };
    scripts.forEach((file, index) =>
      app.route(`/assets/${file.replaceAll("\\", "/")}`, () => new Response(texts[index], { headers })),
    );
    rmSync(assets, { recursive: true });
    await app.visit(body, { scripts: ["application"], head: '<meta name="csrf-token" content="token">' });
    return texts.join();
  }

  const bundlers = { esbuild: ["build.js"], Vite: ["node_modules/vite/bin/vite.js", "build"] };
  for (const [bundler, command] of Object.entries(bundlers)) {
    for (const mode of ["development", "production"]) {
      await test.step(`${mode} React through ${bundler}`, async () => {
        node(mode, ...command);
        expect((await open(greeting)).includes("Minified React error")).toBe(mode === "production");
        await expect(page.locator("main")).toHaveText("Hello, Ada");
      });
    }
  }

  await test.step("CoffeeScript", async () => {
    node("development", "build-coffee.js");
    await open(greeting);
    await expect(page.locator("main")).toHaveText("Good morning, Ada");
  });

  await test.step("the prerender bundle", () => {
    const [, ...command] = blocks
      .find((code) => code.startsWith("npx esbuild"))
      .trim()
      .split(" ");
    run(folder, "npx", "--no", "--", ...command);
    const script = 'require("./build/prerender.cjs").default("Greeting", { name: "Ada" }).then(console.log)';
    expect(node("production", "-e", script).trim()).toBe("<p>Hello, <!-- -->Ada</p>");
  });

  await test.step("two drop zones work beside a component that throws, on one React and one Polaris", async () => {
    writeFileSync(join(folder, "application.js"), files["application.js"] + ADDITIONS);
    const { metafile } = await build({
      absWorkingDir: folder,
      entryPoints: ["application.js"],
      outdir: "public/assets",
      bundle: true,
      splitting: true,
      format: "esm",
      jsx: "automatic",
      metafile: true,
    });
    const copies = (ending) => Object.keys(metafile.inputs).filter((path) => ending.test(path));
    expect(copies(/\/react\/index\.js$/).filter((path) => !path.includes("/dist/"))).toEqual([
      "node_modules/react/index.js",
    ]);
    const providers = copies(/\.js$/).filter((path) =>
      /\bAppProvider = class\b|\bclass AppProvider\b/.test(readFileSync(join(folder, path), "utf8")),
    );
    expect(providers).toHaveLength(1);

    const zone = blocks.find((code) => code.includes('data-controller="polaris-react-dropzone"'));
    await open(`<form>${zone}${greeting.replace("Greeting", "Broken")}${zone}</form>${files["note.html"]}`);
    await expect(page.locator(".Polaris-DropZone")).toHaveCount(2);
    for (const one of await page.locator(".Polaris-DropZone").all()) await listensForDrops(one);
    await drag(page.locator(".Polaris-DropZone").first(), [csv("a.csv")]);
    await drag(page.locator(".Polaris-DropZone").last(), [csv("b.csv")]);
    expect(await app.formData()).toEqual([
      ["files[]", "a.csv"],
      ["files[]", "b.csv"],
    ]);
    const ids = await page.locator("[id]").evaluateAll((elements) => elements.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    await expect(page.getByText("Loading…")).toBeVisible();
    expect(app.errors.splice(0).join()).toContain('React island "Broken": out of stock');
  });

  await test.step("a subclass saves with the page's CSRF token", async () => {
    const saved = [];
    app.route("/notes/1", async (request) =>
      String(saved.push([request.method, request.headers.get("x-csrf-token"), await request.json()])),
    );
    await page.getByRole("button", { name: "Edit" }).click();
    await page.getByLabel("Note").fill("Keep dry");
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page.getByRole("button", { name: "Save" })).toBeDisabled();
    expect(saved).toEqual([["PATCH", "token", { text: "Keep dry" }]]);
  });
});
