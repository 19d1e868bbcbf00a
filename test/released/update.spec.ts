import { expect, test } from "@playwright/test";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formats } from "../../server/cli/formats.ts";
import { engines } from "../hosts/engines.ts";
import { examplesOf, load, released, today } from "./release.ts";

const HELPERS = { erb: "app/helpers/polaris_helper.rb", jinja: "polaris.py", twig: "src/Twig/PolarisExtension.php" };
const WRITERS = { erb: ["erb", "toErb"], jinja: ["curly", "toJinja"], twig: ["curly", "toTwig"] };

/** Playwright forces colours, which makes Node warn where NO_COLOR is set. */
const env = { ...process.env, FORCE_COLOR: undefined };

/** An app whose files the release's command has copied. */
function appOf(format) {
  const root = test.info().outputPath("app");
  const { defaultFolder, fileName } = formats[format];
  const copyAll = format === "erb" ? ["install"] : ["add", "--all", "--format", format];
  const run = (tree, args) =>
    spawnSync(process.execPath, [join(tree, "dist/cli.js"), ...args], { cwd: root, env, encoding: "utf8" });
  const read = (path) => readFileSync(join(root, path), "utf8");
  mkdirSync(join(root, "config"), { recursive: true });
  writeFileSync(join(root, "config/application.rb"), "");
  expect(run(released, copyAll).status).toBe(0);

  return {
    read,
    partial: (name) => join(defaultFolder, fileName(name)),
    update: (...flags) => run(today, [...copyAll, ...flags]),
    add: (name) => run(today, ["add", name, "--format", format]),
    edit(path, change) {
      expect(change(read(path)), `the edit of ${path}`).not.toBe(read(path));
      writeFileSync(join(root, path), change(read(path)));
    },
    files() {
      const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
      return Object.fromEntries(paths.map((path) => [path, read(path)]));
    },

    /** Renders the first and last story of each component of a tree, as that tree spells them, and gives each one's HTML. */
    async render(tree) {
      const [file, name] = WRITERS[format];
      const sourceOf = (await load(tree, `stories/support/source/${file}.ts`))[name];
      const all = await examplesOf(tree);
      const examples = all.filter(
        ({ partial }, i) => all[i - 1]?.partial !== partial || all[i + 1]?.partial !== partial,
      );
      const [command, ...args] = engines[format].command();
      const input = JSON.stringify(examples.map((example) => ({ source: sourceOf(example.tree) })));
      const settings = { cwd: join(today, "test/hosts/ruby"), encoding: "utf8", maxBuffer: 2 ** 28, input };
      const results = JSON.parse(execFileSync(command, [...args, root, "default"], settings));
      expect(results.flatMap(({ error }, i) => (error ? `${examples[i].id}: ${error}` : []))).toEqual([]);
      return Object.fromEntries(results.map(({ html }, i) => [examples[i].id, html]));
    },
  };
}

const addClass = (name) => (text) => text.replace(new RegExp(`(?<=class=")${name}\\b(?!-)`), "mine $&");
/** Touches every line, so that it conflicts with any change. */
const reindent = (text) => text.replace(/^(?=.)/gm, " ");
const saidOf = (stdout, status) => [...stdout.matchAll(new RegExp(`^ *${status}  (.+)`, "gm"))].map(([, path]) => path);

for (const format of Object.keys(engines)) {
  test.describe(`an app with the release's ${format} copies`, () => {
    test("gets every new version with its edits merged in, and renders today's stories", async () => {
      const app = appOf(format);
      app.edit(app.partial("banner"), addClass("Polaris-Banner__Layout"));
      app.edit(app.partial("badge"), (text) => `${text}<i>mine</i>\n`.replaceAll("\n", "\r\n"));
      app.edit(HELPERS[format], (text) => `${text}${format === "twig" ? "//" : "#"} Mine.\n`);

      const { status, stdout, stderr } = app.update();
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      expect(saidOf(stdout, "merged").sort()).toEqual(
        [app.partial("banner"), app.partial("badge"), HELPERS[format]].sort(),
      );
      const changed = app.update("--diff").stdout.match(/^[-+](?![-+]{2}).*/gm);
      expect(changed.filter((line) => !/mine|Banner__Layout/i.test(line))).toEqual([]);
      expect(app.read(HELPERS[format])).toMatch(/Mine\.\n$/);

      const pages = await app.render(today);
      expect(pages["banner/Default"]).toContain('class="mine Polaris-Banner__Layout');
      expect(pages["badge/Default"]).toContain("<i>mine</i>");
    });

    test("hears of each edit that cannot merge, keeps it whole, and still renders", async () => {
      const app = appOf(format);
      const edited = ["badge", "box", "data_table", "icon", "modal", "tabs"].map(app.partial);
      for (const path of edited) app.edit(path, reindent);
      app.edit(app.partial("badge"), addClass("Polaris-Badge"));
      const before = app.files();

      const { status, stdout, stderr } = app.update();
      expect(status).toBe(1);
      for (const path of edited)
        expect(stderr).toContain(`${path} cannot be updated: your edit and the new version conflict at line`);
      for (const path of [...edited, ...saidOf(stdout, "held")]) expect(app.files()[path], path).toBe(before[path]);
      expect(saidOf(stdout, "updated")).toContain(HELPERS[format]);
      expect((await app.render(released))["badge/Default"]).toContain('class="mine Polaris-Badge');
    });

    test("adds one partial, and all the older copies render beside the new helper and data", async () => {
      const app = appOf(format);
      expect(saidOf(app.add("button").stdout, "updated")).toContain(HELPERS[format]);
      await app.render(released);
    });

    test("stays as it is while its helper cannot merge, until --merge marks the conflicts", () => {
      const app = appOf(format);
      app.edit(HELPERS[format], reindent);
      const before = app.files();
      expect(app.update()).toMatchObject({ status: 1, stderr: expect.stringContaining("Nothing was changed") });
      expect(app.files()).toEqual(before);

      expect(app.update("--merge")).toMatchObject({ status: 1, stderr: expect.stringContaining(HELPERS[format]) });
      const lines = new Set(app.read(HELPERS[format]).split("\n"));
      expect(before[HELPERS[format]].split("\n").filter((line) => !lines.has(line))).toEqual([]);
    });
  });
}
