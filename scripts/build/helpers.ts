import { read, write } from "./files.ts";
import { buildRails, writeForRails } from "./rails.ts";

/** Each language's helper is written as several files, and copied into an app as one. */
export function buildHelpers(): void {
  writeForRails("dist/templates/erb/polaris_helper.rb", rubyHelper());
  write("dist/templates/jinja/polaris.py", pythonHelper());
  write("dist/templates/twig/PolarisExtension.php", phpHelper());
  buildRails();
}

function rubyHelper(): string {
  return [
    "helper",
    "types",
    "type_reader",
    "spellings",
    "host_values",
    "field_values",
    "options",
    "safe_places",
    "attributes",
    "filters",
    "forms",
  ]
    .map((name) => read(`server/hosts/ruby/${name}.rb`))
    .join("\n");
}

/** The package as one module: its docstring, every outside import once, then each module after those that it imports. */
function pythonHelper(): string {
  const sourceOf = (name: string): string => read(`server/hosts/python/polaris/${name}.py`);
  const imports = new Map<string, Set<string>>();
  const bodies = new Map<string, string>();

  function add(name: string): void {
    if (bodies.has(name)) return;
    const statement = /^(?:import (\S+)|from (\S+) import (\([^)]*\)|.*))\n/gm;
    const body = sourceOf(name).replace(statement, (_, whole?: string, from?: string, names?: string) => {
      const key = whole ? `import ${whole}` : `from ${from} import `;
      if (from?.startsWith(".")) add(from.slice(1));
      else imports.set(key, new Set([...(imports.get(key) ?? []), ...(names?.match(/\w+( as \w+)?/g) ?? [])]));
      return "";
    });
    bodies.set(name, body.replace(/^"""(.*)"""\s*/, "# $1\n\n").trim());
  }

  add("environment");
  const lines = [...imports].map(([start, names]) => start + [...names].sort().join(", ")).sort();
  const groups = [/__future__/, /^import /, /^from (?!__future__|jinja2|markupsafe)/, /^from (jinja2|markupsafe)/];
  const [future, whole, standard, outside] = groups.map((group) => lines.filter((line) => group.test(line)).join("\n"));
  const head = `${sourceOf("__init__").split("\n")[0]}\n\n${future}\n\n${whole}\n${standard}\n\n${outside}`;
  return `${[head, ...bodies.values()].join("\n\n\n")}\n`;
}

/** The PHP classes as one file, under the first one's imports. */
function phpHelper(): string {
  const [first, ...others] = [
    "Extension",
    "Types",
    "TypeReader",
    "Values",
    "Fields",
    "Options",
    "Places",
    "Attributes",
    "Helpers",
    "Forms",
  ].map((name) => read(`server/hosts/php/Polaris${name}.php`));
  return [first, ...others.map((source) => source.slice(source.indexOf("/**")))].join("\n");
}
