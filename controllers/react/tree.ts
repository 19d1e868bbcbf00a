/** The element tree of an island. The prerenderer uses it too, so that what it writes is what the browser hydrates. */
import { createElement, type ComponentType, type ReactElement, type ReactNode } from "react";
import type { Description, Props } from "./types.ts";

export class UnknownComponentError extends Error {
  override name = "UnknownComponentError";
}

/** For each lazy entry that a root has called, a function that gives its module, or throws as Suspense expects. */
export type Imports = Map<unknown, () => unknown>;

export function treeOf(description: Description, imports: Imports): ReactElement {
  const children = createElement(Registered, { description, imports });
  return description.wrapper ? createElement(description.wrapper, { children }) : children;
}

/**
 * Walks the registry to the named component. `() => import("…")` and a component without parameters look alike until
 * they are called, and only a render may call a component. So the walk is a render, and a promise suspends it.
 */
function Registered({ description, imports }: { description: Description; imports: Imports }): ReactNode {
  const { components, name, props } = description;
  const steps = has(components, name) ? [name] : name.split(".");
  let entry: unknown = components;

  for (const [index, step] of steps.entries()) {
    const holder = [entry, has(entry, "default") && entry.default].find((candidate) => has(candidate, step));
    if (!has(holder, step)) throw unknown(steps.slice(0, index), step, entry);
    entry = holder[step];

    const next = steps[index + 1];
    if (takesNothing(entry) && !(next && has(entry, next))) {
      const result = imports.has(entry) ? undefined : entry(props);
      if (result instanceof Promise) imports.set(entry, reader(result));
      if (imports.has(entry)) entry = imports.get(entry)!();
      else if (next === undefined) return result as ReactNode;
    }
  }

  const exported = [steps.at(-1)!, "default"].map((key) => has(entry, key) && entry[key]);
  const component = [entry, ...exported.reverse()].find(isComponent);
  if (!component) throw new UnknownComponentError("its entry is not a component, and exports none by default.");
  return createElement(component, props);
}

function has(value: unknown, key: string): value is Props {
  return Object(value) === value && Object.hasOwn(value as object, key);
}

function takesNothing(value: unknown): value is (props: Props) => unknown {
  if (typeof value !== "function" || value.length > 0 || has(value, "defaultProps")) return false;
  return !(value.prototype as { isReactComponent?: object } | undefined)?.isReactComponent;
}

function isComponent(value: unknown): value is ComponentType<Props> {
  return typeof value === "function" || has(value, "$$typeof");
}

function reader(promise: Promise<unknown>): () => unknown {
  let outcome: { module: unknown } | { error: Error } | undefined;
  const settled = promise.then(
    (module) => (outcome = { module }),
    (cause: unknown) => (outcome = { error: new Error(`its import failed: ${String(cause)}`, { cause }) }),
  );
  return () => {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 suspends on a thrown promise.
    if (!outcome) throw settled;
    if ("error" in outcome) throw outcome.error;
    return outcome.module;
  };
}

function unknown(path: string[], step: string, holder: unknown): Error {
  const names = Object.keys(Object(holder) as object).join(", ") || "nothing";
  return new UnknownComponentError(
    `there is no "${step}" in ${path.join(".") || "the registry"}, which holds ${names}.`,
  );
}
