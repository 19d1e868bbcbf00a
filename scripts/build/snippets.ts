import { notice } from "../../server/compiler/polaris-package.ts";
import { write } from "./files.ts";

/** The `html` format of `add`: each partial's first story, rendered. */
export async function buildSnippets(): Promise<void> {
  // These load the compiled partials, which exist only once the build has come this far.
  const { loadExamples } = await import("../../stories/support/examples.ts");
  const { toHtml } = await import("../../stories/support/source/html.ts");
  const { partsOf } = await import("../../stories/support/tree.ts");
  const { manifest } = await import("../../server/manifest.ts");
  const examples = await loadExamples();

  for (const [name, { description, internal }] of Object.entries(manifest.partials)) {
    if (internal) continue;
    const stories = [...examples.filter(({ partial }) => partial === name), ...examples];
    const example = stories.flatMap(({ tree }) => partsOf(tree)).find(({ $part }) => $part === name);
    if (!example) throw new Error(`No story shows the partial ${name}.`);

    let count = 0;
    const ids = new Map<string, string>();
    const html = toHtml(example).replace(/polaris-auto-\w{10}/g, (random) => {
      if (!ids.has(random)) ids.set(random, `my-${name.replaceAll("_", "-")}-${++count}`);
      return ids.get(random)!;
    });
    write(`dist/templates/html/${name}.html`, `<!-- ${description} -->\n<!-- ${notice} -->\n${html}\n`);
  }
}
