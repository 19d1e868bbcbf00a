/** The release that this run is about. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { today, treeOf } from "./releases.ts";

export { today };
export const released = treeOf(process.env.RELEASE);
export const load = (tree, path) => import(pathToFileURL(join(tree, path)).href);
export const examplesOf = async (tree) => (await load(tree, "stories/support/examples.ts")).loadExamples();
