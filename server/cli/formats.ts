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

export const formats = {
  html: { defaultFolder: "polaris", nested: false, fileName: (partial) => `${partial}.html`, support: () => [] },
  erb: {
    defaultFolder: "app/views/polaris",
    nested: true,
    fileName: (partial) => `_${partial}.html.erb`,
    support(folder) {
      const [, app, inViews] = /^(.*\/app)\/views\/(.+)$/.exec(resolve(folder).replaceAll("\\", "/")) ?? [];
      const helpers = app ? join(app, "helpers") : folder;
      const helper = template("erb/polaris_helper.rb");
      return [
        {
          path: join(helpers, "polaris_helper.rb"),
          content: helper.replace(
            'FOLDER = "polaris"',
            () => `FOLDER = ${JSON.stringify(inViews ?? basename(resolve(folder)))}`,
          ),
        },
        { path: join(helpers, "polaris_data.json"), content: template("polaris_data.json") },
      ];
    },
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;
