import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { sanitize } from "storybook/internal/csf";
import { manifest } from "../server/manifest.ts";
import { introductionOf, referenceOf } from "../stories/support/docs/reference.ts";
import { loadPages, type Page } from "../stories/support/pages.ts";
import { sourcesOf } from "../stories/support/source/index.ts";
import { readGuides, type Guide } from "./guides.ts";

interface Document {
  /** Storybook's id of the page. */
  id: string;
  heading: string;
  section: string;
  summary: string;
  text: string;
}

/** Writes each page of the site as Markdown, and `llms.txt`, which lists them. Returns their folder. */
export async function writeMarkdown(): Promise<string> {
  const folder = resolve(".cache/markdown");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const write = (file: string, text: string): void => writeFileSync(join(folder, file), linked(text));

  const documents = [...readGuides().map(fromGuide), ...(await loadPages()).map(fromPage), await iconNames()];
  for (const { id, text } of documents) write(`${id}.md`, text);

  const introduction = readFileSync("stories/introduction.md", "utf8");
  const [title, what] = introduction.split(/\r?\n\r?\n/);
  write("introduction.md", introduction);
  write("overview.md", `# Overview\n\n${index(documents.filter(({ section }) => !section.startsWith("Guides")))}`);
  write("llms.txt", `${title}\n\n> ${what!.replace(/\s+/g, " ")}\n\n${HINT}\n\n${index(documents)}`);
  return folder;
}

const HINT =
  "`npx stimulus-polaris docs NAME` prints the options and an example of a partial, for the version that is installed.";

const firstSentence = (text: string): string => /^.*?(\.(?= |$)|$)/.exec(text.replace(/\s+/g, " ").trim())![0];

function fromGuide({ name, heading, group = "Start", text }: Guide): Document {
  const opening = text.split(/\r?\n\r?\n/).find((paragraph) => /^[^#|`!-]|^`[^`]/.test(paragraph)) ?? "";
  return { id: name, heading, section: `Guides: ${group}`, summary: firstSentence(opening), text };
}

function fromPage({ title, parameters, examples }: Page): Document {
  const [section, heading] = title.split("/") as [string, string];
  const shown = examples.map((example, index) => {
    const fences = sourcesOf(example.snippet, example)
      .filter(({ format }) => format !== "html")
      .map(({ language, code }) => `\`\`\`${language}\n${code}\n\`\`\``);
    return [`## ${index === 0 ? "Example" : example.heading}`, example.use, ...fences].join("\n\n");
  });
  const about = parameters.isPattern ? parameters.notes! : manifest.partials[parameters.partial]!.description;
  const reference = referenceOf(
    parameters,
    examples.map(({ snippet }) => snippet),
  );
  const text = [`# ${heading}`, introductionOf(parameters), ...shown, reference].join("\n\n");
  return { id: sanitize(title), heading, section, summary: firstSentence(about), text: `${text}\n` };
}

async function iconNames(): Promise<Document> {
  const { icons } = await import("#generated/data");
  const text = `# Icon gallery\n\n${Object.keys(icons).sort().join(", ")}\n`;
  const section = "Images and icons";
  return { id: "images-and-icons-icon-gallery", heading: "Icon gallery", section, summary: "Every icon's name.", text };
}

function index(documents: Document[]): string {
  const line = ({ id, heading, summary }: Document): string => `- [${heading}](${id}.md): ${summary}\n`;
  return [...new Set(documents.map(({ section }) => section))]
    .map(
      (title) =>
        `## ${title}\n\n${documents
          .filter(({ section }) => section === title)
          .map(line)
          .join("")}`,
    )
    .join("\n");
}

/** Storybook's links lead to the files here. The repository's other files are not on the site. */
function linked(text: string): string {
  return text.replace(/\]\(\?path=\/docs\/([\w-]+)--docs/g, "]($1.md").replace(/\[([^\]]+)\]\(\.\.\/[^)]+\)/g, "$1");
}
