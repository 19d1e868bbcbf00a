/** What each side of the orders page sends to the browser. */
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { bundleTags } from "../support/loading.ts";
import { bundle, kitStyles, polarisStyles, production } from "./assets.ts";

const PARTIALS = ["card", "index_table", "index_table_row", "index_table_cell", "link", "text", "badge"];

const PLAIN_TAG = '<script type="module" src="/page.js"></script>';

const outfile = resolve(".cache/bench/render.cjs");
await build({ ...production, entryPoints: ["test/bench/render.tsx"], outfile, platform: "node" });
export const render = createRequire(import.meta.url)(outfile);

// React's table keeps a hidden spinner turning. It is stopped, so that idle time does not count against React.
async function filesOf(rows, body, styles, client, tags = PLAIN_TAG) {
  const html = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Orders</title><link rel="icon" href="data:,">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="/page.css">
<style>.Polaris-Spinner svg { animation: none }</style>
${client ? tags : ""}
<main data-rows="${rows}" style="padding: 16px">${body}</main>`;
  return { "/": html, "/page.css": styles, ...(client && { "/page.js": await bundle(`test/bench/client/${client}`) }) };
}

const smallerStyles = () => execFileSync(process.execPath, ["dist/cli.js", "css", ...PARTIALS], { encoding: "utf8" });
const kit = (title, { menus, styles = kitStyles, tags = bundleTags("/page.js") } = {}) => ({
  title,
  files: (rows) => filesOf(rows, render.kit(rows, menus), styles(), "kit.ts", tags),
});
const react = (client) => ({ title: "Polaris React", files: (rows) => filesOf(rows, "", polarisStyles(), client) });

export const sides = {
  kit: kit("The kit"),
  css: kit("After `css`", { styles: smallerStyles }),
  tag: kit("With `<script src>`", { tags: PLAIN_TAG }),
  plain: kit("Plain rows"),
  deferred: kit("Deferred", { menus: "deferred" }),
  eager: kit("Not deferred", { menus: "eager" }),
  react: react("react.tsx"),
  reactMenus: react("react-menus.tsx"),
  floor: { title: "The floor", files: (rows) => filesOf(rows, render.react(rows), polarisStyles()) },
};
