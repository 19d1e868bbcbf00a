import { join } from "node:path";
import { manifest } from "../manifest.ts";
import { suggest } from "../suggest.ts";
import { copy, type CopyOptions } from "./copy.ts";
import { UsageError } from "./errors.ts";
import { formats, template, type FormatName } from "./formats.ts";

export interface AddOptions extends CopyOptions {
  all?: boolean;
  format: FormatName;
  out?: string;
}

export function add(names: string[], options: AddOptions): void {
  const format = formats[options.format];
  const folder = options.out ?? format.defaultFolder;
  const chosen = choose(names, options.all);

  const partials = (format.nested ? withDependencies(chosen) : chosen).map((name) => ({
    path: join(folder, format.fileName(name)),
    content: template(`${options.format}/${format.fileName(name)}`),
  }));
  copy([...partials, ...format.support(folder)], folder, options);
}

/** The given partials, and every one that they render. */
export function withDependencies(names: string[]): string[] {
  const found = new Set(names);
  for (const name of found) manifest.partials[name]!.uses.forEach((used) => found.add(used));
  return [...found];
}

function choose(names: string[], all = false): string[] {
  const available = Object.keys(manifest.partials).filter((name) => !manifest.partials[name]!.internal);
  const wrong = names.find((name) => !available.includes(name));
  if (wrong !== undefined) throw new UsageError(`there is no partial "${wrong}". ${suggest(wrong, available)}`);
  if (!all && names.length === 0)
    throw new UsageError("name a partial, or pass --all. `stimulus-polaris list` shows them.");
  return all ? available : [...new Set(names)];
}
