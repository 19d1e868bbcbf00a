import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** The files under a folder whose names end so, by path with forward slashes, in a fixed order. */
export function readAll(folder: string, ending: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(ending));
  return Object.fromEntries(
    paths.sort().map((path) => [`${folder}/${path.replaceAll("\\", "/")}`, read(`${folder}/${path}`)]),
  );
}

/** Git may have checked the file out with Windows line ends. */
export function read(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

export function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
