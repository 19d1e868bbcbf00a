/** The part of an island that needs React. It is imported when the first island mounts. */
import { Component, createElement, startTransition, type ReactElement, type ReactNode } from "react";
import { createRoot, hydrateRoot, type Root } from "react-dom/client";
import { treeOf, type Imports } from "./tree.ts";
import type { Description } from "./types.ts";

interface Callbacks {
  onCommit: () => void;
  onError: (error: unknown) => void;
}

export interface RootOptions extends Callbacks {
  hydrate?: boolean;
  idPrefix?: string;
}

export interface IslandRoot {
  render(description: Description): void;
  unmount(): void;
}

class Boundary extends Component<Callbacks & { children?: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidMount(): void {
    if (!this.state.failed) this.props.onCommit();
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

export function startRoot(container: Element, first: Description, options: RootOptions): IslandRoot {
  const { hydrate, idPrefix, onCommit, onError } = options;
  const imports: Imports = new Map();
  let hydration: "pending" | "overtaken" | undefined = hydrate ? "pending" : undefined;
  const committed = (): void => {
    if (hydration === "pending") hydration = undefined;
    onCommit();
  };
  const guarded = (description: Description): ReactElement =>
    createElement(Boundary, { onCommit: committed, onError }, treeOf(description, imports));

  // New props or a visit may come before hydration has ended. React then renders anew, and calls that an error.
  const onRecoverableError = (error: unknown): void => {
    if (hydration === "overtaken") hydration = undefined;
    else reportError(error);
  };
  const update = (change: () => void): void => {
    hydration &&= "overtaken";
    change();
  };

  let root: Root;
  // A transition that suspends commits nothing, so the placeholder stays until a lazy component has arrived.
  startTransition(() => {
    root = hydrate
      ? hydrateRoot(container, guarded(first), { identifierPrefix: idPrefix, onRecoverableError })
      : createRoot(container);
    if (!hydrate) root.render(guarded(first));
  });
  return {
    render: (description) => update(() => root.render(guarded(description))),
    unmount: () => update(() => root.unmount()),
  };
}
