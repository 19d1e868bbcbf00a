/** Follows what an app uses to every text that can put a class on its pages. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { manifest } from "../../manifest.ts";
import { UsageError } from "../errors.ts";
import { formats } from "../formats.ts";

const require = createRequire(import.meta.url);
const dist = dirname(require.resolve("stimulus-polaris/styles.css"));
const read = (path: string): string => readFileSync(path, "utf8");

/** `polaris_card`, `render "polaris/card"`, `include "polaris/card.html.twig"` and Node's `render("card")`. */
const PARTIAL_CALL = /\bpolaris(?:_|\/(?:partials\/|_)?)(\w+)|\brender\s*\(\s*["'`](\w+)["'`]/g;
const PYTHON_FORM_CALL = /\bpolaris_(fields?|formset|form_for)\b/;
const SYMFONY_FORM_CALL = /\{\{[-~]?\s*form(_[a-z]+)?\(/;
const IDENTIFIER = /(?<![\w-])(?:polaris-([a-z-]+)|(react-select))(?![\w:-])/g;
const RELATIVE_IMPORT = /(?:from |import\()["'](\.[^"']+\.js)["']/g;
const POLARIS_IMPORT = /(?:\{([^{}]*)\}\s*from\s*)?["']@shopify\/polaris["']/g;

let stylesheet: string | undefined;

/** Every rule of the new look needs its class, so an app without the class gets none of them. */
export const fullStylesheet = (): string =>
  (stylesheet ??= read(join(dist, "styles.css")) + read(join(dist, "next.css")));

/** The app's own texts, and the partials, controllers and Polaris React components that they and `names` lead to. */
export function collectSources(names: string[], texts: string[] = []): string[] {
  const own = [...texts, ...railsMethodsIn(texts), ...formDrawersIn(texts)];
  const partials = new Set([...names, ...own.flatMap(partialsIn)].flatMap((name) => manifest.partials[name]!.reaches));
  const templates = [...partials].map((name) => read(join(dist, "templates/jinja", formats.jinja.fileName(name))));
  const markup = [...own, ...templates];
  const controllers = [...new Set(markup.flatMap(controllersIn))].map((file) => withImports(file).join("\n"));
  const components = [...new Set([...own, ...controllers].flatMap(componentsIn))];
  return [...markup, ...controllers, ...withImports(...components)];
}

/** The Rails helpers' methods that some texts lead to, such as `polaris_error_summary`. */
function railsMethodsIn(texts: string[]): string[] {
  if (!texts.some((text) => text.includes("polaris_"))) return [];
  const folder = join(dist, "templates/rails/app/helpers");
  const methods = readdirSync(folder).flatMap((file) => read(join(folder, file)).split(/^(?= *def )/m));
  const reached = new Set(texts);
  for (const text of reached) {
    const calls = new Set(text.match(/\bpolaris_\w+/g));
    for (const method of methods) {
      if (method.match(/(?<=^ *(def|alias) )\w+/gm)?.some((name) => calls.has(name))) reached.add(method);
    }
  }
  return methods.filter((method) => reached.has(method));
}

/** What draws the forms of Django, WTForms and Symfony, if some texts ask for that. Python names a partial in quotes. */
function formDrawersIn(texts: string[]): string[] {
  const source = (file: string): string => read(join(dist, "templates/frameworks", file));
  const python = ["forms", "django_forms", "wtforms"].map((name) => source(`polaris_${name}.py`)).join("");
  const chosen = texts.flatMap((text) => text.match(/\bcontrol=["']\w+["']/g) ?? []).join("");
  return [
    texts.some((text) => PYTHON_FORM_CALL.test(text)) ? (python + chosen).replace(/["'](\w+)["']/g, " polaris_$1") : "",
    texts.some((text) => SYMFONY_FORM_CALL.test(text)) ? source("form_theme.html.twig") : "",
  ];
}

function partialsIn(text: string): string[] {
  const names = [...text.matchAll(PARTIAL_CALL)].map(([, helper, argument]) => (helper ?? argument)!);
  return names.filter((name) => Object.hasOwn(manifest.partials, name));
}

function controllersIn(text: string): string[] {
  return [...text.matchAll(IDENTIFIER)]
    .map(([, own, island]) => (own ?? island)!.replace(/^react-/, "react/").replaceAll("-", "_"))
    .map((name) => join(dist, "controllers", `${name}.js`))
    .filter((file) => existsSync(file));
}

/** The modules of the Polaris React components that a script imports. An import without names may use any. */
function componentsIn(text: string): string[] {
  return [...text.matchAll(POLARIS_IMPORT)].flatMap(([, list]) => {
    const index = join(polarisFolder(), "build/esm/index.js");
    if (list === undefined) return [index];

    const imported = new Set(list.match(/\w+/g));
    return [...read(index).matchAll(/export \{(.+)\} from '(.+)'/g)]
      .filter(([, names]) => names!.match(/\w+(?=,| $)/g)!.some((name) => imported.has(name)))
      .map(([, , path]) => join(dirname(index), path!));
  });
}

/** The app's own Polaris React, or one that is installed beside the kit. */
function polarisFolder(): string {
  try {
    return dirname(require.resolve("@shopify/polaris/package.json", { paths: [process.cwd(), dist] }));
  } catch {
    throw new UsageError("a script imports @shopify/polaris, which is not installed. Add it to your package.json.");
  }
}

function withImports(...entries: string[]): string[] {
  const files = new Set(entries);
  const texts: string[] = [];
  for (const file of files) {
    const text = read(file);
    texts.push(text);
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) files.add(join(dirname(file), path!));
  }
  return texts;
}
