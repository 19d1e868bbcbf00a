import type { Application } from "@hotwired/stimulus";
import type { Registry } from "./types.ts";

/** What `registerReact` was given, for the controllers of the same application. */
export const registries = new WeakMap<Application, Registry>();
