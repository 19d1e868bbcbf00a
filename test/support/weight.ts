import { build } from "esbuild";
import { gzipSync } from "node:zlib";

/** An app's module, bundled and minified from the built package. */
export async function bundleOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["@hotwired/stimulus"],
    // This project's own settings would lead the package's name to the sources.
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0].text;
}

export const weightOf = (text) => gzipSync(text, { level: 9 }).length;

export const ONE_BUTTON = `
  import button from "stimulus-polaris/partials/button";
  import { PlusIcon } from "stimulus-polaris/icons";
  export default String(button({ icon: "PlusIcon", content: "Add" }, { icons: [PlusIcon] }));`;

export const HTML_ALONE = `
  import { html } from "stimulus-polaris/partials";
  export default String(html\`<p>\${"a < b"}</p>\`);`;
