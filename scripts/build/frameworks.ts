import { basename } from "node:path";
import { readAll, write } from "./files.ts";

/** The files for Django, Flask and Symfony, which apps copy as they are. */
export function buildFrameworks(): void {
  const files = { ...readAll("server/hosts/python/frameworks", ".py"), ...readAll("server/hosts/php/symfony", "") };
  for (const [path, source] of Object.entries(files)) write(`dist/templates/frameworks/${basename(path)}`, source);
}
