import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { isWithin } from "./project.ts";
import type { CopiedFile } from "./update/plan.ts";

interface Format {
  defaultFolder: string;
  /** Whether a template calls the other partials, or already holds their markup. */
  nested: boolean;
  fileName: (partial: string) => string;
  /** The files that the templates need beside them. */
  support: (folder: string) => CopiedFile[];
}

/** A file from dist/templates. */
export function template(path: string): string {
  return readFileSync(new URL(`templates/${path}`, import.meta.url), "utf8");
}

const PROJECT_FILES = [
  ".git",
  "package.json",
  "Gemfile",
  "composer.json",
  "pyproject.toml",
  "requirements.txt",
  "manage.py",
];

/** The app whose `templates` folder holds the partials. A folder above the current one is never it, whatever its name. */
function appOf(folder: string, templates: string): { root: string; inside: string } | undefined {
  const [, root, inside] = new RegExp(`^(.*)/${templates}/(.+)$`).exec(resolve(folder).replaceAll("\\", "/")) ?? [];
  if (!root || !inside) return undefined;
  const elsewhere = !isWithin(".", root) && PROJECT_FILES.some((name) => existsSync(join(root, name)));
  return isWithin(root, ".") || elsewhere ? { root, inside } : undefined;
}

/** The place that a user means by a folder for partials: its app, or else the folder alone. */
export function projectOf(folder: string): string {
  return (appOf(folder, "app/views") ?? appOf(folder, "templates"))?.root ?? folder;
}

/**
 * An engine's helper file and its data. When the partials are under the app's `templates` folder, the two go
 * to `home` beside it, and otherwise they stay with the partials.
 */
function helper(file: string, templates: string, home: string): Format["support"] {
  return (folder) => {
    const { root, inside } = appOf(folder, templates) ?? {};
    const target = root === undefined ? folder : join(root, home);
    const prefix = JSON.stringify(inside ?? basename(resolve(folder)));
    return [
      {
        path: join(target, basename(file)),
        content: template(file).replace('FOLDER = "polaris"', () => `FOLDER = ${prefix}`),
      },
      { path: join(target, "polaris_data.json"), content: template("polaris_data.json") },
    ];
  };
}

export const formats = {
  html: { defaultFolder: "polaris", nested: false, fileName: (partial) => `${partial}.html`, support: () => [] },
  erb: {
    defaultFolder: "app/views/polaris",
    nested: true,
    fileName: (partial) => `_${partial}.html.erb`,
    support: helper("erb/polaris_helper.rb", "app/views", "app/helpers"),
  },
  jinja: {
    defaultFolder: "templates/polaris",
    nested: true,
    fileName: (partial) => `${partial}.html.jinja`,
    support: helper("jinja/polaris.py", "templates", "."),
  },
  twig: {
    defaultFolder: "templates/polaris",
    nested: true,
    fileName: (partial) => `${partial}.html.twig`,
    support: helper("twig/PolarisExtension.php", "templates", "src/Twig"),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;
