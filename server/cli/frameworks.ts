/** What `add --framework` copies beside every partial. */
import { basename, dirname, join } from "node:path";
import { formats, template, type FormatName } from "./formats.ts";
import type { CopiedFile } from "./update/plan.ts";

interface Framework {
  format: FormatName;
  /** `home` is the folder of the engine's helper, and `folder` that of the partials. */
  files: (home: string, folder: string) => string[];
}

const python = (...modules: string[]): Framework => ({
  format: "jinja",
  files: (home) => modules.map((name) => join(home, `polaris_${name}.py`)),
});

export const frameworks = {
  django: python("forms", "django", "django_forms"),
  flask: python("forms", "flask", "wtforms"),
  symfony: {
    format: "twig",
    files: (home, folder) => [
      join(home === folder ? home : join(home, "../Form"), "PolarisFormExtension.php"),
      join(home, "PolarisRequestForms.php"),
      join(folder, "form_theme.html.twig"),
    ],
  },
} satisfies Record<string, Framework>;

export type FrameworkName = keyof typeof frameworks;

export function frameworkFiles(name: FrameworkName, folder: string): CopiedFile[] {
  const { format, files } = frameworks[name];
  const home = dirname(formats[format].support(folder)[0]!.path);
  return files(home, join(folder)).map((path) => ({ path, content: template(`frameworks/${basename(path)}`) }));
}
