/** Which of the admin's looks an app has: a class in its layouts, and for the new one more rules in its stylesheet. */
import { existsSync, readdirSync } from "node:fs";
import { readText } from "../copy.ts";
import { instruct, LAYOUT_COMMENTS, type Edit } from "./edits.ts";
import type { SourceFile } from "./source-file.ts";

export const LOOKS = ["classic", "next"] as const;
export type Look = (typeof LOOKS)[number];

export const STYLESHEET = "vendor/assets/stylesheets/stimulus-polaris.css";
const LAYOUTS = "app/views/layouts";
const CLASS = "p-theme-next";

/** Without a choice, an app keeps the new look's rules, and gets them once a layout names the class. */
export function needsNextRules(look?: Look): boolean {
  if (look) return look === "next";
  return [STYLESHEET, ...layouts()].some((path) => existsSync(path) && readText(path).includes(CLASS));
}

/** The edits, with those of layouts also setting the look, and one more for each other layout that has the kit. */
export function withLook(edits: Edit[], look?: Look): Edit[] {
  if (!look) return edits;
  const others = layouts()
    .filter((path) => !edits.some((edit) => edit.path === path) && readText(path).includes("stimulus-polaris"))
    .map((path): Edit => ({ path, apply: () => [] }));

  return [...edits, ...others].map((edit) =>
    edit.path.startsWith(LAYOUTS) ? { ...edit, apply: (file) => [...edit.apply(file), ...setLook(look, file)] } : edit,
  );
}

/** Only a class in quotes on the html element is changed. One that Ruby chooses is the app's own business. */
function setLook(look: Look, file?: SourceFile): string[] {
  const inClasses = (name: string): RegExpExecArray | null | undefined =>
    file?.find(new RegExp(String.raw`(?<=\bclass\s*=\s*["'](?:[\w\s-]*\s)?)${name}(?![\w-])`), LAYOUT_COMMENTS);
  const isNext = file?.find(new RegExp(CLASS), LAYOUT_COMMENTS);
  if (Boolean(isNext) === (look === "next")) return [];

  const [from, to] = look === "next" ? ["p-theme-light", CLASS] : [CLASS, "p-theme-light"];
  const found = inClasses(from);
  if (!file || !found) return instruct("Give the html element this class, in place of any other theme's", [to]);
  file.overwrite(found, to);
  return [];
}

function layouts(): string[] {
  const names = existsSync(LAYOUTS) ? readdirSync(LAYOUTS) : [];
  return names.filter((name) => name.includes(".html.")).map((name) => `${LAYOUTS}/${name}`);
}
