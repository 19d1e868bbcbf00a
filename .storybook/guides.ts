import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** Storybook lists MDX files only, so this writes one that shows each page of docs/. Returns their folder. */
export function writeGuides(): string {
  const folder = resolve(".cache/guides");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  for (const file of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
    const name = file.replace(/\.md$/, "");
    const heading = /^# (.+)/.exec(readFileSync(join("docs", file), "utf8"))?.[1]?.replaceAll("`", "") ?? name;
    const title = name === "getting-started" ? heading : `Guides/${heading}`;
    const page = [
      'import { Meta } from "@storybook/addon-docs/blocks";',
      'import { Guide } from "../../stories/support/docs/guide.tsx";',
      `import text from ${JSON.stringify(`../../docs/${file}?raw`)};\n`,
      `<Meta title="${title}" id="${name}" />\n`,
      "<Guide text={text} />\n",
    ];
    writeFileSync(join(folder, `${name}.mdx`), page.join("\n"));
  }
  return folder;
}
