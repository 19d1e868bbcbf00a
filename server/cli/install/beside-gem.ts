/**
 * What `install` does in an app whose pages use the polaris_view_components gem. The two share helper names, CSS classes
 * and controllers' identifiers, so the kit gets a layout of its own and the app's layouts stay as they are.
 */
import { existsSync, readdirSync } from "node:fs";
import { readText, report } from "../copy.ts";
import { template } from "../formats.ts";
import { writeInProject } from "../project.ts";
import { instruct, SCRIPT_COMMENTS, type Edit } from "./edits.ts";
import type { Look } from "./look.ts";
import { lockedVersion } from "./rails-app.ts";
import { forBundler, HOME_CONTROLLER } from "./starters.ts";

const LAYOUTS = "app/views/layouts";
const GEM_CALL = /^[ \t]*registerPolarisControllers\(\s*([\w$.]+)\s*\)[ \t]*(;?)/m;

export const nextStep = (layout: string): string =>
  `Pages keep polaris_view_components, whose helpers have the same names. To move one, put \`layout "${layout}"\` in its controller.`;

/** False once the app's main layout has the kit. */
export function isBesideGem(): boolean {
  const main = layouts().filter((name) => /^(application|embedded_app)\./.test(name));
  return Boolean(lockedVersion("polaris_view_components")) && !main.some(hasKit);
}

export function sparesPages({ path }: Edit): boolean {
  return !path.startsWith("app/views/") && path !== HOME_CONTROLLER;
}

/** The layout is written once, and is the user's from then on. Returns its name. */
export function addLayout(mapped: boolean, embedded: boolean, writes: boolean, look?: Look): string {
  const present = layouts().find(hasKit);
  if (present) return present.split(".")[0]!;
  // An app may have given this name to a layout for the gem.
  const name = layouts().some((taken) => taken.startsWith("polaris.")) ? "stimulus_polaris" : "polaris";
  const path = `${LAYOUTS}/${name}.html.erb`;
  const text = template(
    embedded ? "rails/shopify_app/starters/embedded_app.html.erb" : "rails/starters/polaris.html.erb",
  )
    .replace("p-theme-light", look === "next" ? "p-theme-next" : "$&")
    // The app's stylesheet may bundle the gem's.
    .replace(/^.*stylesheet_link_tag "application".*\n/m, "");
  if (writes) writeInProject(path, mapped ? text : forBundler(text));
  report("created", path);
  return name;
}

/** Registers the kit's controllers after the gem's, which they replace, on pages that have the kit's stylesheet. */
export function controllersBesideGem(scripts: string[], bundlesUploads: boolean): Edit {
  return {
    path: scripts.find((path) => existsSync(path) && GEM_CALL.test(readText(path))) ?? scripts[0]!,
    apply(file) {
      if (file?.find(/["']stimulus-polaris["']/, SCRIPT_COMMENTS)) return [];
      const call = file?.find(GEM_CALL, SCRIPT_COMMENTS);
      const [application = "application", end = ""] = call?.slice(1) ?? [];
      const lines = [
        `import { registerControllers${bundlesUploads ? ", AttachmentsController" : ""} } from "stimulus-polaris"${end}`,
        `if (document.querySelector("link[rel=stylesheet][href*=stimulus-polaris]")) registerControllers(${application})${end}`,
        ...(bundlesUploads ? [`AttachmentsController.library = () => import("@rails/activestorage")${end}`] : []),
      ];
      if (!file || !call) return instruct("Add after registerPolarisControllers", lines);
      file.insertAfter(call.index + call[0].length, lines);
      return [];
    },
  };
}

function hasKit(layout: string): boolean {
  return readText(`${LAYOUTS}/${layout}`).includes("stimulus-polaris");
}

function layouts(): string[] {
  return existsSync(LAYOUTS) ? readdirSync(LAYOUTS).filter((name) => name.includes(".html.")) : [];
}
