import { build, type BuildOptions, type Plugin } from "esbuild";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { licence } from "../../server/compiler/polaris-package.ts";
import { read, readAll, write } from "./files.ts";

const POLARIS = /^@shopify\/polaris/;

/** Imports stay as they are, except Polaris', whose package would bring React and 25 MB into every install. */
const keepImports: Plugin = {
  name: "keep-imports",
  setup: (builder) =>
    builder.onResolve({ filter: /./ }, ({ path, kind, importer }) => {
      const carried = POLARIS.test(path) || (importer.includes("node_modules") && !/^react(-dom)?(\/|$)/.test(path));
      return kind === "entry-point" || carried ? undefined : { path: path.replace(/\.tsx?$/, ".js"), external: true };
    }),
};

/** One file a module, so that a bundler drops the controllers an app does not import. */
export async function buildControllers(shared: BuildOptions): Promise<void> {
  rmSync("dist/controllers", { recursive: true, force: true });
  const sources = Object.entries({ ...readAll("controllers", ".ts"), ...readAll("controllers", ".tsx") });
  const carriers = sources.filter(([, source]) => source.includes('from "@shopify/polaris')).map(([path]) => path);
  const deepmerge = read(createRequire(import.meta.url).resolve("deepmerge/license.txt"));
  write("dist/polaris-licence.md", licence());
  const options: BuildOptions = {
    ...shared,
    outbase: "controllers",
    outdir: "dist/controllers",
    bundle: true,
    plugins: [keepImports],
  };
  await Promise.all([
    build({ ...options, entryPoints: sources.map(([path]) => path).filter((path) => !carriers.includes(path)) }),
    build({
      ...options,
      entryPoints: carriers,
      // The app's bundler decides between development and production.
      define: { "process.env.NODE_ENV": "process.env.NODE_ENV" },
      banner: { js: `/*! Polaris\n\n${licence()}\ndeepmerge, which it uses\n\n${deepmerge}*/` },
    }),
  ]);
}
