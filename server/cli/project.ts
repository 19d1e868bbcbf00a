/** Every write of the command goes through here, so that none lands outside the project. */
import { lstatSync, mkdirSync, readlinkSync, realpathSync, writeFileSync, existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { UsageError } from "./errors.ts";

export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The project is the current folder. `named` is a place that the user asked for, which counts if it is spelled as outside. */
export function checkInProject(path: string, named = "."): void {
  const real = realPath(resolve(path));
  const allowed = isWithin(named, ".") ? ["."] : [".", named];
  if (allowed.some((folder) => isWithin(real, realPath(resolve(folder))))) return;
  throw new UsageError(`${relative(".", path)} leads to ${real}, outside this project, so it was not written.`);
}

export function writeInProject(path: string, content: string | Buffer, named?: string): void {
  checkInProject(path, named);
  mkdirSync(dirname(resolve(path)), { recursive: true });
  writeFileSync(resolve(path), content);
}

/** Where a write would land: links are followed, even to a file that is not there yet. */
function realPath(path: string, links = 0): string {
  if (existsSync(path)) return realpathSync(path);
  if (dirname(path) === path) return path;
  if (links > 40) throw new UsageError(`${path} is a link that leads back to itself.`);

  const folder = realPath(dirname(path), links);
  const entry = join(folder, basename(path));
  if (!lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink()) return entry;
  // A link's `..` counts from wherever the part before it leads.
  const target = readlinkSync(entry);
  const steps = target.split(/[\\/]/).map((step) => step || sep);
  return steps.reduce((at, step, i) => realPath(i ? join(at, step) : resolve(at, step), links + 1), folder);
}
