import { createTwoFilesPatch } from "diff";
import { existsSync, readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { UsageError } from "./errors.ts";
import { projectOf } from "./formats.ts";
import { checkInProject, writeInProject } from "./project.ts";
import { readText } from "./text.ts";
import { holdBack } from "./update/holds.ts";
import { plan, type CopiedFile, type Step } from "./update/plan.ts";
import { CopyRecord } from "./update/record.ts";

export { readText, type CopiedFile };

export interface CopyOptions {
  force?: boolean;
  merge?: boolean;
  diff?: boolean;
  dryRun?: boolean;
}

export const MERGE_HELP = "update everything, and mark edits that cannot merge in their files, as Git does";
const REMEDIES =
  "--merge marks conflicts in the files, --diff shows the difference, and --force overwrites your edits.";

/** Writes files, merges the user's edits into them, and says what happened to each. Returns those that need the user. */
export function copy(files: CopiedFile[], folder: string, options: CopyOptions): Step[] {
  const record = new CopyRecord(folder);
  const steps = files.map((file) => plan(file, record, options));
  if (options.diff) {
    steps.forEach(showDifference);
    return [];
  }

  const project = projectOf(folder);
  for (const { path } of [...steps.filter(({ result }) => result !== undefined), record]) checkInProject(path, project);
  checkOneHelper(files, record);
  const needed = holdBack(steps);
  if (needed) {
    const verdict = `Nothing was changed, as the new partials need the new ${basename(needed.path)}.`;
    throw new UsageError(
      explain(
        steps.filter(({ cause }) => cause),
        verdict,
      ),
    );
  }

  try {
    for (const { path, name, content, status, result } of steps) {
      if (result !== undefined && !options.dryRun) {
        const windows = ["merged", "marked"].includes(status) && readFileSync(path).includes("\r\n");
        writeInProject(path, windows ? result.replaceAll("\n", "\r\n") : result, project);
      }
      if (status !== "kept" && status !== "held") record.note(path, content);
      report(status, name);
    }
  } finally {
    // Also after a write has failed, so that the files before it do not count as edited.
    if (!options.dryRun) writeInProject(record.path, String(record), project);
  }
  return steps.filter(({ status }) => ["kept", "held", "marked"].includes(status));
}

/** The full paths of the files that were copied along with a folder's partials, and not edited since. */
export function uneditedCopies(folder: string): string[] {
  const record = new CopyRecord(folder);
  return record.paths.filter((path) => existsSync(path) && record.wasCopiedAs(path, readText(path)));
}

export function failIfKept(steps: Step[]): void {
  if (steps.length === 0) return;
  if (steps.some(({ status }) => status === "marked")) {
    const names = steps.filter(({ status }) => status === "marked").map(({ name }) => name);
    throw new UsageError(
      `settle the conflicts between <<<<<<< and >>>>>>> in ${names.join(", ")}. Until then they do not render.`,
    );
  }
  throw new UsageError(explain(steps, "Your edits are as you left them, and the other files are up to date."));
}

export function report(status: string, path: string): void {
  console.log(`${status.padStart(10)}  ${path}`);
}

function explain(steps: Step[], verdict: string): string {
  const edited = steps.filter(({ status }) => status === "kept").map(({ name }) => name);
  const causes = steps.flatMap(({ name, cause }) => (cause ? [`  ${name} cannot be updated: ${cause}.`] : []));
  if (causes.length > 0) return [`you have edited ${edited.join(", ")}.`, ...causes, verdict, REMEDIES].join("\n");
  return `you have edited ${edited.join(", ")}, and there is nothing new to merge. --diff shows the difference, and --force overwrites it.`;
}

function showDifference({ name, current, content, status }: Step): void {
  report(status === "identical" ? status : current === undefined ? "missing" : "differs", name);
  if (status !== "identical" && current !== undefined && !name.endsWith(".json"))
    console.log(createTwoFilesPatch(name, name, current, content, "yours", "stimulus-polaris"));
}

/** With a second helper somewhere else, the app would go on loading the old one. */
function checkOneHelper(files: CopiedFile[], record: CopyRecord): void {
  const isData = (path: string): boolean => basename(path) === "polaris_data.json";
  const data = files.find(({ path }) => isData(path));
  const earlier = record.paths.find((path) => isData(path) && existsSync(path));
  if (!data || !earlier || existsSync(data.path)) return;
  throw new UsageError(
    `these partials' helper is in ${resolve(earlier, "..")}. Run the command from the root of that project, or move the helper and its data to ${relative(".", resolve(data.path, "..")) || "."}.`,
  );
}
