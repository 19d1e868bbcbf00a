import { build } from "esbuild";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

/** What the browser loads, by file name. */
export type Assets = Map<string, Uint8Array<ArrayBuffer>>;

/** Bundles the client in memory. Splitting keeps React and Vue away from the pages that have no island. */
export async function buildAssets(): Promise<Assets> {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("client", import.meta.url)),
    entryPoints: ["application.ts", "styles.css", "logo.svg", "icon.svg"],
    outdir: "assets",
    write: false,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    loader: { ".woff2": "file", ".svg": "copy" },
    // The repository's tsconfig points at the kit's source. Without it, the shop gets the package, as any app does.
    tsconfigRaw: {},
    define: {
      "process.env.NODE_ENV": '"production"',
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  });
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), new Uint8Array(contents)]));
}
