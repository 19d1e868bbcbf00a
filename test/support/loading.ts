import { readFileSync } from "node:fs";

const guide = readFileSync("docs/getting-started.md", "utf8");

/** The guide's script that waits for the stylesheet, and the tags by which it loads a bundle after that. */
export const [WAIT_TAG] = /<script>[^]*?<\/script>/.exec(guide);
export const bundleTags = (path) =>
  WAIT_TAG + /<script type="module">\s*import "[^]*?<\/script>/.exec(guide)[0].replace("/assets/app.js", path);

/** Runs in the page. The scripts that it asked for before the kit's stylesheet, its first, had arrived. */
export function earlyScripts() {
  const [{ responseEnd }] = performance.getEntriesByName(document.querySelector("link[rel=stylesheet]").href);
  return performance
    .getEntriesByType("resource")
    .filter(({ name, startTime }) => name.endsWith(".js") && startTime < responseEnd)
    .map(({ name }) => name);
}
