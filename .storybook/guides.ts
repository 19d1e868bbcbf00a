import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The pages of docs/ by group, in their order. A page that is not listed goes under "More". */
const GROUPS: Record<string, string[]> = {
  Start: ["installing", "page-setup", "command", "updating", "changing-a-partial", "choosing"],
  Servers: ["rails", "rails-tables", "rails-testing", "django", "flask", "symfony", "jinja", "twig", "values"],
  "Shopify admin": ["embedded", "app-bridge", "stand-in-admin", "new-look"],
  "Building pages": [
    "forms",
    "uploads",
    "remote-options",
    "filtering",
    "modals-and-toasts",
    "turbo",
    "conditions",
    "extending",
  ],
  React: ["react", "react-fields", "react-bundling", "prerendering"],
  Production: ["performance", "smaller-stylesheet", "small-bundles", "browsers", "content-security-policy"],
  "Moving from": ["from-polaris-react", "from-polaris-view-components", "from-react-rails"],
  Contributing: ["architecture", "adding-a-component", "partial-language"],
};

export interface Guide {
  /** The file's name, which is also the page's id. */
  name: string;
  heading: string;
  /** Getting started stands alone, and has none. */
  group: string | undefined;
  text: string;
}

export function readGuides(): Guide[] {
  const names = readdirSync("docs").flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []);
  const ordered = new Set(["getting-started", ...Object.values(GROUPS).flat(), ...names]);
  return [...ordered]
    .filter((name) => names.includes(name))
    .map((name) => {
      const text = readFileSync(`docs/${name}.md`, "utf8");
      const group = Object.keys(GROUPS).find((title) => GROUPS[title]!.includes(name)) ?? "More";
      const heading = /^# (.+)/.exec(text)?.[1]?.replaceAll("`", "").trim() ?? name;
      return { name, heading, text, group: name === "getting-started" ? undefined : group };
    });
}

/** Storybook lists MDX files only, so this writes one that shows each page of docs/. Returns their folder. */
export function writeGuides(): string {
  const folder = resolve(".cache/guides");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  for (const [index, { name, heading, group }] of readGuides().entries()) {
    const page = [
      'import { Meta } from "@storybook/addon-docs/blocks";',
      'import { Guide } from "../../stories/support/docs/guide.tsx";',
      `import text from ${JSON.stringify(`../../docs/${name}.md?raw`)};\n`,
      `<Meta title="${group ? `Guides/${group}/${heading}` : heading}" id="${name}" />\n`,
      "<Guide text={text} />\n",
    ];
    // The sidebar follows the order of the files' names.
    writeFileSync(join(folder, `${String(index).padStart(3, "0")}-${name}.mdx`), page.join("\n"));
  }
  return folder;
}
