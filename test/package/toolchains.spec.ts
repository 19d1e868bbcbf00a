import { expect, test } from "@playwright/test";
import { build, transformSync } from "esbuild";
import { transform } from "lightningcss";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import ts from "typescript";

const TOOLS = ["clean-css@5.3.3", "cssnano@7.1.9", "csso@5.0.5", "postcss@8", "sass@1.108.2"];

function installTools() {
  const folder = resolve(".cache/css-tools", TOOLS.join().replace(/\W/g, ""));
  if (!existsSync(join(folder, "package-lock.json")))
    execFileSync("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund", ...TOOLS]);
  return createRequire(join(folder, "package.json"));
}

const libsass = (css) => execFileSync("sassc", ["--stdin", "--style", "compressed"], { input: css, encoding: "utf8" });

/** Each selector and property that the browser takes from a stylesheet at this width, with its value. */
function declarationsOf(css) {
  const found = {};
  const read = (rules, context) => {
    for (const rule of rules) {
      if (rule instanceof CSSMediaRule && !matchMedia(rule.conditionText).matches) continue;
      // Commas inside brackets belong to one selector.
      for (const selector of rule.selectorText?.split(/, (?![^(]*\))/) ?? [])
        for (const name of rule.style) found[`${context}${selector} ${name}`] = rule.style.getPropertyValue(name);
      read(rule.cssRules ?? [], rule instanceof CSSStartingStyleRule ? "at first " : context);
    }
  };
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  read(sheet.cssRules, "");
  return found;
}

test("the stylesheet keeps the kit's rules through Sass and the usual minifiers", async ({ page }) => {
  const require = installTools();
  const whole = readFileSync("dist/styles.css", "utf8");
  const own = whole.slice(whole.indexOf("/* stimulus-polaris */"));
  const small = execFileSync(
    process.execPath,
    ["dist/cli.js", "css", "banner", "color_picker", "modal", "tag", "text_field"],
    { encoding: "utf8" },
  );
  const next = readFileSync("dist/next.css", "utf8");
  const cases = [
    ["libsass on the new look", next, libsass(next)],
    ["libsass", own, libsass(whole)],
    ["libsass on a smaller stylesheet", small, libsass(small)],
    ["Dart Sass", own, require("sass").compileString(whole, { style: "compressed" }).css],
    ["esbuild", own, transformSync(whole, { loader: "css", minify: true }).code],
    ["Lightning CSS", own, String(transform({ filename: "styles.css", code: Buffer.from(whole), minify: true }).code)],
    ["cssnano", own, (await require("postcss")([require("cssnano")()]).process(whole, { from: undefined })).css],
    ["CSSO", own, require("csso").minify(whole).css],
    ["clean-css", own, new (require("clean-css"))().minify(whole).styles],
  ];
  // Minifiers respell values and selectors. libsass is the one that does arithmetic on them.
  const plain = (text) => text.replace(/\*(?=[:.[])|["']|(?<=[,(/*:]) +| +(?=[)/*])|\b0(?=\.)/g, "");
  const read = async (css) =>
    new Map(Object.entries(await page.evaluate(declarationsOf, css)).map((entry) => entry.map(plain)));

  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    const wanted = new Map([
      [own, await read(own)],
      [small, await read(small)],
      [next, await read(next)],
    ]);
    expect(wanted.get(own).size).toBeGreaterThan(1000);
    for (const [tool, before, after] of cases) {
      const kept = await read(after);
      const lost = [...wanted.get(before)].filter(
        ([name, value]) =>
          !kept.has(name) || (tool.startsWith("libsass") && /\d.*\(|\(.*\d/.test(value) && kept.get(name) !== value),
      );
      expect
        .soft(
          lost.map(([name, value]) => `${name}: ${value} is ${kept.get(name)}`),
          `${tool} at ${width} px`,
        )
        .toEqual([]);
    }
  }
});

test("every import in the manual type-checks, and bundles for every platform", async () => {
  const app = test.info().outputPath("app");
  const installed = join(app, "node_modules/stimulus-polaris");
  mkdirSync(installed, { recursive: true });
  for (const name of ["package.json", "dist"]) cpSync(name, join(installed, name), { recursive: true });
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');

  const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
    path.endsWith(".md"),
  );
  const lines = new Set(
    pages.flatMap((path) => readFileSync(path, "utf8").match(/^import .*"stimulus-polaris.*";$/gm) ?? []),
  );
  expect(lines).toContain('import "stimulus-polaris/styles.css";');
  const files = [...lines].map((line, index) => {
    const names = /^import \{?(.*?)\}? from/.exec(line)?.[1] ?? "";
    writeFileSync(join(app, `${index}.ts`), `${line}\nexport { ${names} };\n`);
    return { path: join(app, `${index}.ts`), line };
  });

  for (const module of ["NodeNext", "Preserve"]) {
    const { options } = ts.convertCompilerOptionsFromJson({ module, strict: true, skipLibCheck: true, types: [] }, app);
    const program = ts.createProgram(
      files.map(({ path }) => path),
      options,
    );
    const problems = files.flatMap(({ path }) => program.getSemanticDiagnostics(program.getSourceFile(path)));
    expect(
      problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
      module,
    ).toEqual([]);
  }

  for (const platform of ["browser", "neutral", "node"]) {
    const entryPoints = files
      .filter(({ line }) => platform === "node" || !/\/(prerender|admin)"/.test(line))
      .map(({ path }) => path);
    // An app's peers are its own to resolve: Stimulus has no `exports` either.
    const external = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).peerDependencies);
    const { errors } = await build({
      entryPoints,
      platform,
      external,
      bundle: true,
      format: "esm",
      write: false,
      outdir: app,
      tsconfigRaw: {},
      logLevel: "silent",
    }).catch((failure) => failure);
    expect(
      errors.map(({ text }) => text),
      platform,
    ).toEqual([]);
  }
});
