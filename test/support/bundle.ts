import { build } from "esbuild";
import { readdirSync } from "node:fs";

/** Bundles each script of test/support/client, which the test server offers under /assets. */
export default async function bundle() {
  await build({
    entryPoints: readdirSync("test/support/client").map((file) => `test/support/client/${file}`),
    outdir: ".cache/assets",
    bundle: true,
    splitting: true,
    format: "esm",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
}
