import type { Application } from "@hotwired/stimulus";
import * as controllers from "./all.ts";
import { repeatEarlyClick } from "./support/core/early-click.ts";

/** Registers every controller of the kit. To use a subclass, register it under the same identifier afterwards. */
export function registerControllers(application: Application): void {
  for (const [name, controller] of Object.entries(controllers)) {
    application.register(
      `polaris${name
        .replace(/Controller$/, "")
        .replace(/[A-Z]/g, "-$&")
        .toLowerCase()}`,
      controller,
    );
  }
  repeatEarlyClick();
}
