import type { ComponentType, ExoticComponent, ReactNode } from "react";

export type Props = Record<string, unknown>;

/** A component, a function that imports one, or an object or module that holds more of them. */
export type Entry = ComponentType<never> | ExoticComponent<never> | (() => Promise<unknown>) | object;

/** What the browser and the prerenderer both need to know of an app. */
export interface Registry {
  components: Record<string, Entry>;
  /** Goes around every island, to supply providers. */
  wrapper?: ComponentType<{ children: ReactNode }>;
}

/** One component of a registry, with its props. */
export interface Description extends Registry {
  name: string;
  props: Props;
}
