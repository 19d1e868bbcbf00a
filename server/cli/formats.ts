import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { CopiedFile } from "./copy.ts";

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

/**
 * An engine's helper file and its data. When the partials are under the app's `templates` folder, the two go
 * to `home` beside it, and otherwise they stay with the partials.
 */
function helper(file: string, templates: string, home: string): Format["support"] {
  return (folder) => {
    const [, root, inside] = new RegExp(`^(.*)/${templates}/(.+)$`).exec(resolve(folder).replaceAll("\\", "/")) ?? [];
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
