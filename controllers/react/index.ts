import type { Application } from "@hotwired/stimulus";
import { adopt, type Dialect } from "./adopt.ts";
import { ReactController } from "./controller.ts";
import { registries } from "./registry.ts";
import type { Registry } from "./types.ts";

export { ReactRailsUJS } from "./adopt.ts";
export type { Entry, Props, Registry } from "./types.ts";
export { ReactController };

/** The `dispatch` prop: sends the bubbling, cancellable event `identifier:verb` from the island's element. */
export type Dispatch = (verb: string, detail?: object) => CustomEvent;

export interface ReactOptions extends Partial<Registry> {
  /** Other libraries' markup to mount as well. */
  adopt?: Dialect[];
}

/** Registers `polaris-react`. React itself is imported when the first island mounts. A later call adds to the registry. */
export function registerReact(application: Application, options: ReactOptions = {}): void {
  const known = registries.get(application);
  registries.set(application, {
    components: { ...known?.components, ...options.components },
    wrapper: options.wrapper ?? known?.wrapper,
  });
  if (!known) application.register("polaris-react", ReactController);
  for (const dialect of options.adopt ?? []) adopt(application, dialect);
}
