import { Command } from "commander";
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { suggest } from "../../suggest.ts";
import { choose } from "../add.ts";
import { readText, uneditedCopies } from "../copy.ts";
import { UsageError } from "../errors.ts";
import { writeInProject } from "../project.ts";
import { collectSources, fullStylesheet } from "./sources.ts";
import { styledClasses, stylesheetWithout, unusedClasses } from "./stylesheet.ts";

interface CssOptions {
  scan?: string[];
  used?: boolean;
  keep?: string[];
  out?: string;
}

/** Where `add` puts partials, and where their frameworks keep the code that renders them. */
const USUAL_FOLDERS = ["app/views", "app/components", "app/helpers", "app/javascript", "templates", "polaris"];

/** Stylesheets and media put no class on an element, and the kit's own builds name what no page uses. */
const PASSED_OVER =
  /^(\..*|node_modules|standalone\.js|polaris_helper\.rb)$|\.(s?css|map|png|jpe?g|gif|webp|avif|ico|woff2?|pdf|mp4|gz)$/i;

export function cssCommand(): Command {
  return new Command("css")
    .description("write a minified stylesheet with only the rules that your partials need")
    .argument("[names...]", "partials, such as data_table")
    .option("--scan <paths...>", `files and folders to read (default without names: ${USUAL_FOLDERS.join(", ")})`)
    .option("--used", "leave out copied partials that nothing renders")
    .option("--keep <classes...>", "more classes to keep, such as p-theme-next")
    .option("--out <file>", "the file to write (default: standard output)")
    .action(css);
}

function css(names: string[], { scan, used, keep = [], out }: CssOptions): void {
  const paths = scan ?? (names.length > 0 ? [] : USUAL_FOLDERS.filter((folder) => existsSync(folder)));
  const classes = styledClasses();
  const wrong = keep.find((name) => !classes.includes(name));
  if (wrong !== undefined) throw new UsageError(`the stylesheet has no class "${wrong}". ${suggest(wrong, classes)}`);
  if (out !== undefined) checkReplaceable(out);

  const seen = new Set<string>();
  const found = paths.flatMap((path) => filesAt(path, seen));
  const copies = new Set(used ? [...new Set(found.map((file) => dirname(file)))].flatMap(uneditedCopies) : []);
  const files = found.filter((file) => !copies.has(resolve(file)));
  const texts = collectSources(names.length > 0 ? choose(names) : [], files.map(readSource));
  const unused = unusedClasses([...texts, ...keep], classes);
  if (unused.length === classes.length) {
    const cause = paths.length > 0 ? `nothing in ${paths.join(", ")} uses Polaris` : "there is nothing to read";
    throw new UsageError(`${cause}. Name partials, or pass your templates to --scan.`);
  }

  const stylesheet = stylesheetWithout(unused, texts);
  if (out === undefined) return void process.stdout.write(stylesheet);

  writeInProject(out, stylesheet, out);
  const size = (gzipSync(stylesheet).length / 1000).toFixed(1);
  console.log(`Wrote ${out}: ${classes.length - unused.length} of ${classes.length} classes, ${size} kB gzipped.`);
}

function checkReplaceable(out: string): void {
  const current = existsSync(out) ? readText(out) : "";
  const [firstLine] = fullStylesheet().split("\n", 1);
  if (current.trim() && !current.startsWith(firstLine!))
    throw new UsageError(`${out} is not a Polaris stylesheet, so it was left alone. Delete it, or pass another --out.`);
}

/** `seen` holds real paths, because a link may lead back to its own folder. */
function filesAt(path: string, seen: Set<string>): string[] {
  if (!existsSync(path)) throw new UsageError(`there is no file or folder ${path} to scan.`);
  const real = realpathSync(path);
  if (seen.has(real)) return [];
  seen.add(real);

  const entry = statSync(path);
  if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
  return readdirSync(path)
    .filter((name) => !PASSED_OVER.test(name) && existsSync(join(path, name)))
    .flatMap((name) => filesAt(join(path, name), seen));
}

/** Class names are ASCII, so without its zero bytes a file in any unmarked Unicode encoding shows them too. */
function readSource(path: string): string {
  return readText(path).replaceAll("\0", "");
}
