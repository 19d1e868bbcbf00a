/** Prints what the package weighs: in a browser, in a server's bundle and on disk. */
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run, sources } from "../package/install.ts";
import { bundleOf, HTML_ALONE, ONE_BUTTON, weightOf } from "../support/weight.ts";
import { kitStyles } from "./assets.ts";
import { format, printTable, verdict } from "./report.ts";

const kilobytesOf = async (source) => weightOf(await bundleOf(source)) / 1000;

function install() {
  const app = mkdtempSync(join(tmpdir(), "polaris-size-"));
  try {
    writeFileSync(join(app, "package.json"), "{}");
    run(app, "npm", "install", "--omit=dev", "--prefer-offline", "--no-audit", "--no-fund", sources.tarball(app));
    const modules = join(app, "node_modules");
    const paths = readdirSync(modules, { recursive: true });
    const files = paths.map((path) => statSync(join(modules, path))).filter((entry) => entry.isFile());
    return { megabytes: files.reduce((sum, { size }) => sum + size, 0) / 1e6, hasReact: paths.includes("react") };
  } finally {
    rmSync(app, { recursive: true });
  }
}

const { megabytes, hasReact } = install();
const sizes = [
  ["All controllers without Stimulus, gzipped (kB)", 50, await kilobytesOf('export * from "stimulus-polaris";')],
  ["`styles.css`, gzipped (kB)", 68, weightOf(kitStyles()) / 1000],
  ["A server bundle that draws one button, gzipped (kB)", 15, await kilobytesOf(ONE_BUTTON)],
  ["A server bundle of the `html` tag alone, gzipped (kB)", 5, await kilobytesOf(HTML_ALONE)],
  ["Installed, with its dependencies (MB)", 30, megabytes],
  ["Copies of React installed", 0, Number(hasReact)],
];
printTable(
  ["Size", "At most", "Measured", "Result"],
  sizes.map(([name, limit, size]) => [name, String(limit), format(size), verdict(size <= limit)]),
);
