/** Decides what becomes of each file, before any is written. */
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { readText } from "../text.ts";
import { isMergeable } from "./digests.ts";
import { hasConflictMarks, markDifferences, merge } from "./merge.ts";
import type { CopyRecord } from "./record.ts";

export interface CopiedFile {
  path: string;
  content: string;
}

export interface Step extends CopiedFile {
  name: string;
  /** The user's file. */
  current?: string;
  status: "created" | "identical" | "updated" | "replaced" | "merged" | "marked" | "kept" | "held";
  /** What to write. */
  result?: string;
  /** Why the file stays at an older version. One that is kept without a cause has nothing new to get. */
  cause?: string;
}

export function plan(file: CopiedFile, record: CopyRecord, options: { force?: boolean; merge?: boolean }): Step {
  const { path, content } = file;
  const current = existsSync(path) ? readText(path) : undefined;
  const step = { ...file, name: relative(".", path), current };

  if (current === undefined) return { ...step, status: "created", result: content };
  if (current.trimEnd() === content.trimEnd()) return { ...step, status: "identical" };
  if (options.force) return { ...step, status: "replaced", result: content };
  if (record.wasCopiedAs(path, current)) return { ...step, status: "updated", result: content };
  if (hasConflictMarks(current)) return { ...step, status: "kept", cause: "it still has conflict marks" };
  if (record.wasCopiedAs(path, content)) return { ...step, status: "kept" };

  // Bytes that were not understood could not be written back.
  const byLines = isMergeable(path) && !/[\0\uFFFD]/.test(current);
  const copied = byLines ? record.copiedLines(path) : undefined;
  const merged = copied && merge(copied, current, content);
  if (merged?.conflicts.length === 0) return { ...step, status: "merged", result: merged.text };
  if (options.merge && byLines)
    return { ...step, status: "marked", result: merged?.text ?? markDifferences(current, content) };

  const cause = merged
    ? `your edit and the new version conflict at line ${merged.conflicts.join(", ")}`
    : byLines
      ? "no record says which of its lines are yours"
      : "it cannot be merged by lines. Take your edit out or delete the file, and make the edit again afterwards";
  return { ...step, status: "kept", cause };
}
