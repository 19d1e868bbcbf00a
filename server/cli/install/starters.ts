/**
 * shopify_app generates a layout and a home page for App Bridge 2, with which Turbo cannot work. While nobody has edited
 * them, they are replaced. From then on they are the user's, like the rest of the app.
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { readText } from "../copy.ts";
import { template } from "../formats.ts";
import type { Edit } from "./edits.ts";

export const LAYOUT = "app/views/layouts/embedded_app.html.erb";
export const HOME_CONTROLLER = "app/controllers/home_controller.rb";
export const HOME_VIEW = "app/views/home/index.html.erb";

/** Digests of what version 23 writes. Its home page differs between import maps and a bundler. */
const GENERATED: Record<string, string[]> = {
  [LAYOUT]: ["49c3cb92184228a8"],
  [HOME_CONTROLLER]: ["e5d810c13c54c358"],
  [HOME_VIEW]: ["256ee495eeffd6a4", "181028054dca190d"],
};

/** What a formatter changes, spaces and quotes, is no edit. */
export function isAsGenerated(path: string): boolean {
  if (!GENERATED[path] || !existsSync(path)) return false;
  const text = readText(path).replace(/[\s"']/g, "");
  return GENERATED[path].includes(createHash("sha256").update(text).digest("hex").slice(0, 16));
}

/** A layout of the kit's, with a bundle in place of its import map. */
export function forBundler(layout: string): string {
  const bundle = 'polaris_javascript_include_tag "application", "data-turbo-track": "reload"';
  return layout.replace(/polaris_wait_for_stylesheets %>\s*<%= javascript_importmap_tags/, bundle);
}

export function starter(path: string, mapped: boolean): Edit {
  const text = template(`rails/shopify_app/starters/${basename(path)}`);
  return {
    path,
    apply(file) {
      file?.replace(mapped ? text : forBundler(text));
      return [];
    },
  };
}
