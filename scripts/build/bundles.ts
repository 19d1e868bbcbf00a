import { build, type BuildOptions, type Plugin } from "esbuild";
import { chmodSync } from "node:fs";
import { buildControllers } from "./controllers.ts";

const shared: BuildOptions = { format: "esm", target: "es2022", logLevel: "warning" };
const server: BuildOptions = {
  ...shared,
  bundle: true,
  platform: "node",
  packages: "external",
  external: ["#generated/*"],
};

const sharedRuntime: Plugin = {
  name: "shared-runtime",
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/runtime\.ts$/ }, () => ({ path: "./partial-runtime.js", external: true })),
};

export async function buildBundles(): Promise<void> {
  await Promise.all([
    buildControllers(shared),
    build({
      ...shared,
      entryPoints: ["controllers/index.ts"],
      outfile: "dist/standalone.js",
      bundle: true,
      minify: true,
      sourcemap: true,
      external: ["@hotwired/stimulus"],
    }),
    build({
      ...server,
      entryPoints: ["server/hosts/js/index.ts"],
      outfile: "dist/partials.js",
      plugins: [sharedRuntime],
    }),
    build({ ...server, entryPoints: ["server/hosts/js/runtime.ts"], outfile: "dist/partial-runtime.js" }),
    build({ ...server, entryPoints: ["server/prerender/index.ts"], outfile: "dist/prerender.js" }),
    build({ ...server, entryPoints: ["server/prerender/worker.ts"], outfile: "dist/prerender-worker.js" }),
    build({ ...server, entryPoints: ["server/prerender/pin.ts"], outfile: "dist/prerender-pin.js" }),
    build({ ...server, entryPoints: ["server/admin/index.ts"], outfile: "dist/admin.js" }),
    build({
      ...shared,
      entryPoints: [
        { in: "server/admin/bridge/main.ts", out: "app-bridge" },
        { in: "server/admin/shell/main.ts", out: "shell" },
        { in: "server/admin/shell/shell.css", out: "shell" },
      ],
      outdir: "dist/generated/admin",
      bundle: true,
      format: "iife",
    }),
    build({ ...server, entryPoints: ["server/cli/main.ts"], outfile: "dist/cli.js" }),
  ]);
  chmodSync("dist/cli.js", 0o755);
}
