import { join } from "node:path";
import { manifest } from "../manifest.ts";
import { SHARED_TYPES } from "../schema.ts";
import { suggest } from "../suggest.ts";
import { copy, failIfKept, type CopiedFile, type CopyOptions } from "./copy.ts";
import { UsageError } from "./errors.ts";
import { formats, template, type FormatName } from "./formats.ts";
import { frameworkFiles, frameworks, type FrameworkName } from "./frameworks.ts";

export interface AddOptions extends CopyOptions {
  all?: boolean;
  format: FormatName;
  framework?: FrameworkName;
  out?: string;
}

export function add(names: string[], options: AddOptions): void {
  const { framework } = options;
  const format = framework ? frameworks[framework].format : options.format;
  const folder = options.out ?? formats[format].defaultFolder;
  const partials = filesFor(choose(names, options.all || !!framework), format, folder);
  failIfKept(copy([...partials, ...(framework ? frameworkFiles(framework, folder) : [])], folder, options));
}

/** The templates of some partials, and everything that they need. */
export function filesFor(chosen: string[], formatName: FormatName, folder: string): CopiedFile[] {
  const format = formats[formatName];
  const partials = (format.nested ? [...withDependencies(chosen), SHARED_TYPES] : chosen).map((name) => ({
    path: join(folder, format.fileName(name)),
    content: template(`${formatName}/${format.fileName(name)}`),
  }));
  return [...partials, ...format.support(folder)];
}

/** The given partials, and every one that they render. */
export function withDependencies(names: string[]): string[] {
  const found = new Set(names);
  for (const name of found) manifest.partials[name]!.uses.forEach((used) => found.add(used));
  return [...found];
}

export function choose(names: string[], all = false): string[] {
  const available = Object.keys(manifest.partials).filter((name) => !manifest.partials[name]!.internal);
  const wrong = names.find((name) => !available.includes(name));
  if (wrong !== undefined) throw new UsageError(`there is no partial "${wrong}". ${suggest(wrong, available)}`);
  if (!all && names.length === 0)
    throw new UsageError("name a partial, or pass --all. `stimulus-polaris list` shows them.");
  return all ? available : [...new Set(names)];
}
