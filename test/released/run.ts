/** Builds each release, and runs this folder's specs and the release's own against today's build. Arguments go to Playwright. */
import { build as bundle } from "esbuild";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build, folderOf, readJson, RELEASES, today, treeOf } from "./releases.ts";

for (const release of RELEASES) {
  build(release);

  // The release's test server reads the kit from the current folder, so in this one it finds today's.
  const stage = join(folderOf(release), "stage");
  rmSync(stage, { recursive: true, force: true });
  mkdirSync(stage);
  for (const name of ["dist", "node_modules"]) symlinkSync(join(today, name), join(stage, name), "junction");
  for (const name of ["docs", "test"]) symlinkSync(join(treeOf(release), name), join(stage, name), "junction");
  await bundleClients(release, today, join(stage, ".cache/assets"));
  await bundleClients(release, treeOf(release), join(stage, ".cache/assets/released"));

  const args = ["node_modules/@playwright/test/cli.js", "test", "--config", join(today, "test/released")];
  const settings = { cwd: stage, env: { ...process.env, RELEASE: release }, stdio: "inherit" };
  if (spawnSync(process.execPath, [...args, ...process.argv.slice(2)], settings).status !== 0) process.exitCode = 1;
}

/** The release's test pages' scripts, with the package that is built in `kit`. */
function bundleClients(release, kit, outdir) {
  const clients = join(treeOf(release), "test/support/client");
  const { exports } = readJson(kit, "package.json");
  const fromKit = ({ path }) => ({ path: join(kit, exports[path.replace("stimulus-polaris", ".")].default) });
  return bundle({
    entryPoints: readdirSync(clients)
      .filter((file) => !/^(polaris-react|icon-gallery)/.test(file))
      .map((file) => join(clients, file)),
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
    plugins: [{ name: "kit", setup: (builder) => builder.onResolve({ filter: /^stimulus-polaris/ }, fromKit) }],
  });
}
