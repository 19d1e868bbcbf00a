import { notice } from "../../server/compiler/polaris-package.ts";
import { write } from "./files.ts";

/** Each partial's plainest example: rendered for the `html` format of `add`, and in each language for `docs`. */
export async function buildSnippets(): Promise<void> {
  // These load the compiled partials, which exist only once the build has come this far.
  const { loadExamples } = await import("../../stories/support/examples.ts");
  const { loadPages } = await import("../../stories/support/pages.ts");
  const { toHtml } = await import("../../stories/support/source/html.ts");
  const { sourcesOf } = await import("../../stories/support/source/index.ts");
  const { partsOf } = await import("../../stories/support/tree.ts");
  const { manifest } = await import("../../server/manifest.ts");
  const [pages, cases] = await Promise.all([loadPages(), loadExamples()]);
  const plainest: Record<string, Record<string, string>> = {};

  for (const [name, { description, internal }] of Object.entries(manifest.partials)) {
    if (internal) continue;
    const isIt = ({ $part }: { $part: string }): boolean => $part === name;
    const shown = pages
      .filter(
        ({ parameters: { partial, parts = [], isPattern } }) =>
          !isPattern && [partial, ...parts].some((part) => part === name),
      )
      .flatMap(({ examples }) => examples)
      .find(({ snippet }) => partsOf(snippet).some(isIt));
    const example = partsOf(shown?.tree ?? cases.map(({ tree }) => tree)).find(isIt);
    if (!example) throw new Error(`No story shows the partial ${name}.`);

    let count = 0;
    const ids = new Map<string, string>();
    const html = toHtml(example).replace(/polaris-auto-\w{10}/g, (random) => {
      if (!ids.has(random)) ids.set(random, `my-${name.replaceAll("_", "-")}-${++count}`);
      return ids.get(random)!;
    });
    write(`dist/templates/html/${name}.html`, `<!-- ${description} -->\n<!-- ${notice} -->\n${html}\n`);

    const sources = sourcesOf(shown?.snippet ?? [example]).filter(({ format }) => format !== "html");
    plainest[name] = Object.fromEntries(sources.map(({ format, code }) => [format, code]));
  }
  write("dist/templates/examples.json", JSON.stringify(plainest));
}
