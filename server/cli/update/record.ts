import { existsSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { UsageError } from "../errors.ts";
import { readText } from "../text.ts";
import { digest, isMergeable, lineDigests } from "./digests.ts";
import firstRelease from "./first-release.json" with { type: "json" };

interface Stored {
  version: 1;
  files: Record<string, string>;
  /** By a file's digest, those of its lines. The first release wrote none, so the command carries that release's. */
  lines?: Record<string, string>;
}

/** What each file was when it was copied, which tells a user's edit from an older version of the kit. */
export class CopyRecord {
  readonly path: string;
  readonly #folder: string;
  readonly #files: Record<string, string>;
  readonly #lines: Record<string, string>;

  constructor(folder: string) {
    this.#folder = folder;
    this.path = join(folder, ".stimulus-polaris.json");
    const { files, lines } = read(this.path);
    this.#files = files;
    this.#lines = { ...firstRelease.lines, ...lines };

    // A helper's digest depends on the folder that it names, so the data beside it says which release it is from.
    for (const [key, copied] of Object.entries(files)) {
      const helper = (firstRelease.helpers as Record<string, string>)[basename(key)];
      const data = files[key.replace(/[^/]+$/, "polaris_data.json")];
      if (helper && data === firstRelease.data) this.#lines[copied] ??= this.#lines[helper]!;
    }
  }

  /** The full path of every file that was copied. */
  get paths(): string[] {
    return Object.keys(this.#files).map((key) => resolve(this.#folder, key));
  }

  wasCopiedAs(path: string, text: string): boolean {
    return this.#files[this.#key(path)] === digest(text);
  }

  copiedLines(path: string): string[] | undefined {
    return this.#lines[this.#files[this.#key(path)] ?? ""]?.match(/.{4}/g) ?? undefined;
  }

  note(path: string, text: string): void {
    this.#files[this.#key(path)] = digest(text);
    if (isMergeable(path)) this.#lines[digest(text)] = lineDigests(text).join("");
  }

  toString(): string {
    const lines = Object.fromEntries(Object.values(this.#files).map((copied) => [copied, this.#lines[copied]]));
    return `${JSON.stringify({ version: 1, files: this.#files, lines }, null, 2)}\n`;
  }

  #key(path: string): string {
    return relative(this.#folder, path).replaceAll("\\", "/");
  }
}

function read(path: string): Stored {
  if (!existsSync(path)) return { version: 1, files: {} };

  let record: Partial<Stored> | null;
  try {
    record = JSON.parse(readText(path)) as typeof record;
  } catch (error) {
    throw new UsageError(`${path} is not JSON (${(error as Error).message}). Mend or delete it.`);
  }
  if (record?.version !== 1 || !record.files)
    throw new UsageError(`${path} is not in format 1. Update stimulus-polaris, or delete it.`);
  return record as Stored;
}
