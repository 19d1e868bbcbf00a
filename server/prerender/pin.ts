/** Keeps a worker on the bundle that the service started with, whatever has been built over it since. */
import { statSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

export interface Pin {
  /** The bundle's real path and its text, as they were at `time`. */
  path: string;
  source: string;
  time: number;
}

/** Only the bundle itself is held in memory. A file that it loads must be the one that was there beside it. */
export function checkUnchanged(path: string, { time }: Pin): void {
  if (statSync(path).ctimeMs > time) throw new Error(`${path} has changed since the service started. Restart it.`);
}

// Node's module hooks, which it runs in a thread of their own.
let pin: Pin;

export const initialize: InitializeHook<Pin> = (given) => void (pin = given);

export const resolve: ResolveHook = (specifier, context, next) =>
  specifier === pathToFileURL(pin.path).href ? { url: specifier, shortCircuit: true } : next(specifier, context);

export const load: LoadHook = (url, context, next) => {
  if (url === pathToFileURL(pin.path).href) return { format: "module", source: pin.source, shortCircuit: true };
  if (url.startsWith("file:")) checkUnchanged(fileURLToPath(url), pin);
  return next(url, context);
};
