import { Command } from "commander";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "./copy.ts";
import { UsageError } from "./errors.ts";
import { writeInProject } from "./project.ts";
import { propType, type PropType } from "./prop-types.ts";

interface Options {
  js?: boolean;
  out: string;
  force?: boolean;
}

interface Prop extends PropType {
  name: string;
}

export function generateCommand(): Command {
  return new Command("generate")
    .description("write a React component with typed props")
    .argument("<name>", "such as Post, or admin/post_card for one in a folder")
    .argument("[props...]", "such as title:string published:bool 'state:oneOf{draft,live}'")
    .option("--js", "write JSX with JSDoc types, in place of TypeScript")
    .option("--out <dir>", "the folder for components", "app/javascript/components")
    .option("--force", "overwrite a file that is there")
    .action(generate);
}

function generate(given: string, words: string[], { js, out, force }: Options): void {
  if (!/^([\w-]+(\/|::))*[a-z][\w-]*$/i.test(given))
    throw new UsageError(`"${given}" is not a component's name, such as Post or admin/post_card.`);
  const folders = given.split(/\/|::/);
  const name = camelCase(folders.pop()!).replace(/^./, (first) => first.toUpperCase());
  const props = words.map(readProp);
  const twice = props.find((prop, index) => props.findIndex((other) => other.name === prop.name) < index);
  if (twice) throw new UsageError(`the prop "${twice.name}" is given twice.`);

  const path = join(out, ...folders, `${name}.${js ? "jsx" : "tsx"}`);
  const source = sourceOf(name, props, js);
  const current = existsSync(path) ? readText(path) : undefined;
  if (current !== undefined && current !== source && !force)
    throw new UsageError(`${path} is there already. --force overwrites it.`);

  writeInProject(path, source, out);
  console.log(`${current === undefined ? "created" : current === source ? "identical" : "replaced"}  ${path}`);
  console.log(`Add ${name} to the components of registerReact.`);
}

function readProp(word: string): Prop {
  const [, name, type] = /^([a-z_$][\w$-]*)(?::(.*))?$/i.exec(word) ?? [];
  if (!name) throw new UsageError(`"${word}" is not a prop, such as title:string.`);
  if (name === "key" || name === "ref") throw new UsageError(`React keeps the prop "${name}" for itself.`);
  return { name: camelCase(name), ...propType(type || "node") };
}

function camelCase(name: string): string {
  return name.replace(/(?<=.)[-_]+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

function sourceOf(name: string, props: Prop[], js = false): string {
  const imported = ["ReactElement", "ReactNode"].filter((type) =>
    props.some((prop) => prop.type.split(" | ").includes(type)),
  );
  const own = [...new Set(props.flatMap(({ own = [] }) => own))];
  const lines = props.map(lineOf).map((line) => `      ${line}\n`);
  const body = `{\n  return (\n    <div>\n${lines.join("") || `      ${name}\n`}    </div>\n  );\n}\n`;

  if (props.length === 0) return `export default function ${name}() ${body}`;
  const sections = js
    ? [
        imported.map((type) => `/** @typedef {import("react").${type}} ${type} */`),
        own.map((type) => `/** @typedef {Record<string, unknown>} ${type} */`),
        [
          "/**",
          " * @param {object} props",
          ...props.map(({ name, type }) => ` * @param {${type.replaceAll("*/", "*\\/")}} props.${name}`),
          " */",
          `export default function ${name}(props) ${body}`,
        ],
      ]
    : [
        imported.length > 0 ? [`import type { ${imported.join(", ")} } from "react";`] : [],
        own.map((type) => `type ${type} = Record<string, unknown>;`),
        [`export interface ${name}Props {`, ...props.map(({ name, type }) => `  ${name}: ${type};`), "}"],
        [`export default function ${name}(props: ${name}Props) ${body}`],
      ];
  return sections
    .filter((section) => section.length > 0)
    .map((section) => section.join("\n"))
    .join("\n\n");
}

function lineOf({ name, shown }: Prop): string {
  const label = name
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());
  const value = `props.${name}`;
  if (shown === "button") return `<button type="button" onClick={${value}}>${label}</button>`;
  return `<div>${label}: {${{ child: value, text: `String(${value})`, json: `JSON.stringify(${value})` }[shown]}}</div>`;
}
