import type { ShellSettings } from "../protocol.ts";

export const settings = JSON.parse(document.getElementById("settings")!.textContent) as ShellSettings;

/** Asks the stand-in's server, which holds the secret. */
export async function post(path: string, fields: Record<string, string> = {}): Promise<Record<string, string>> {
  const response = await fetch(path, { method: "POST", body: new URLSearchParams(fields) });
  return (await response.json()) as Record<string, string>;
}
