import { createTwoFilesPatch } from "diff";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { UsageError } from "./errors.ts";

export interface CopiedFile {
  path: string;
  content: string;
}

export interface CopyOptions {
  force?: boolean;
  diff?: boolean;
  dryRun?: boolean;
}

/** Holds a digest of each file as it was copied, which tells a user's edit from an older version of the kit. */
const RECORD = ".stimulus-polaris.json";

interface CopyRecord {
  version: 1;
  files: Record<string, string>;
}

/** Writes files and says what happened to each. Those that the user has edited stay, unless `force` is set, and are returned. */
export function copy(files: CopiedFile[], folder: string, { force, diff, dryRun }: CopyOptions): string[] {
  const record = readRecord(join(folder, RECORD));
  const kept: string[] = [];

  for (const { path, content } of files) {
    const name = relative(".", path);
    const key = relative(folder, path).replaceAll("\\", "/");
    const current = existsSync(path) ? readText(path) : undefined;
    const say = (status: string): void => report(status, name);

    if (current?.trimEnd() === content.trimEnd()) {
      say("identical");
    } else if (diff) {
      say(current === undefined ? "missing" : "differs");
      const readable = current !== undefined && !path.endsWith(".json");
      if (readable) console.log(createTwoFilesPatch(name, name, current, content, "yours", "stimulus-polaris"));
    } else if (current === undefined || force || record.files[key] === digest(current)) {
      if (!dryRun) write(path, content);
      say(current === undefined ? "created" : force ? "replaced" : "updated");
    } else {
      kept.push(name);
      say("kept");
      continue;
    }
    record.files[key] = digest(content);
  }

  if (!diff && !dryRun) write(join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
  return kept;
}

/** The full paths of the files that were copied along with a folder's partials, and not edited since. */
export function uneditedCopies(folder: string): string[] {
  return Object.entries(readRecord(join(folder, RECORD)).files)
    .map(([key, copied]) => [resolve(folder, key), copied] as const)
    .filter(([path, copied]) => existsSync(path) && digest(readText(path)) === copied)
    .map(([path]) => path);
}

export function failIfKept(kept: string[]): void {
  if (kept.length > 0) {
    throw new UsageError(`you have edited ${kept.join(", ")}. --diff shows the difference, and --force overwrites it.`);
  }
}

export function report(status: string, path: string): void {
  console.log(`${status.padStart(10)}  ${path}`);
}

function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** A file's text without what editors and Git change unasked: the encoding, a byte-order mark and line ends. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
}

function digest(text: string): string {
  return createHash("sha256").update(text.trimEnd()).digest("hex").slice(0, 16);
}

function readRecord(path: string): CopyRecord {
  if (!existsSync(path)) return { version: 1, files: {} };

  let record: Partial<CopyRecord> | null;
  try {
    record = JSON.parse(readText(path)) as typeof record;
  } catch (error) {
    throw new UsageError(`${path} is not JSON (${(error as Error).message}). Mend or delete it.`);
  }
  if (record?.version !== 1 || !record.files)
    throw new UsageError(`${path} is not in format 1. Update stimulus-polaris, or delete it.`);
  return record as CopyRecord;
}
