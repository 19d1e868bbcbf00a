import { build } from "esbuild";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { reactAlias } from "../../support/react.ts";
import { test as base } from "../../support/app.ts";

const builds = new Map();
const shared = (version) => ({ bundle: true, write: false, jsx: "automatic", alias: reactAlias(version) });

/** The test app on a development build of React, whose warnings fail a test. */
function client(version) {
  const entryPoints = ["test/browser/react/client.ts"];
  if (!builds.has(version))
    builds.set(version, build({ ...shared(version), entryPoints, outdir: "out", format: "esm", splitting: true }));
  return builds.get(version);
}

export async function renderer(version) {
  const { outputFiles } = await build({
    ...shared(version),
    entryPoints: ["test/browser/react/server.ts"],
    platform: "node",
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports.default;
}

export const test = base.extend({
  version: [18, { option: true }],

  /** The app, with the islands' script in place of the kit's. */
  app: async ({ app, version }, use) => {
    const headers = { "content-type": "text/javascript" };
    for (const { path, contents } of (await client(version)).outputFiles)
      app.route(`/assets/react/${basename(path)}`, () => new Response(contents, { headers }));

    const visit = app.visit.bind(app);
    app.visit = (body, settings) => visit(body, { scripts: ["turbo", "react/client"], ...settings });
    /** The mounts and unmounts since the last call. */
    app.log = () => app.page.evaluate(() => window.log.splice(0));
    await use(app);
  },
});

/** Declares the same tests for each version of React. */
export function onEachReact(declare) {
  for (const version of [18, 19]) {
    test.describe(`React ${version}`, () => {
      test.use({ version });
      declare(version);
    });
  }
}
