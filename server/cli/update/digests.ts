import { createHash } from "node:crypto";

export const linesOf = (text: string): string[] => text.trimEnd().split("\n");

export function digest(text: string): string {
  return createHash("sha256").update(text.trimEnd()).digest("hex").slice(0, 16);
}

/** Four characters for each line. They tell a merge which lines were copied, and spare it the old text. */
export function lineDigests(text: string): string[] {
  return linesOf(text).map((line) => createHash("sha256").update(line).digest("base64url").slice(0, 4));
}

/** The data, the stylesheet and the script are built by a program, and their lines mean nothing to a merge. */
export const isMergeable = (path: string): boolean => !/(\.json|stimulus-polaris\.(css|js))$/.test(path);
