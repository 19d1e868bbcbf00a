import { closestDeep, isInFrame } from "../core/dom.ts";
import type { Lifetime } from "../core/lifetime.ts";

const layers: Lifetime[] = [];

/**
 * Puts something on top of the open layers until `lifetime` ends. One Escape reaches only the top layer, and
 * none if a control has handled the key and called `preventDefault`.
 */
export function addLayer(lifetime: Lifetime, onEscape: () => void): void {
  layers.push(lifetime);
  lifetime.onEnd(() => layers.splice(layers.indexOf(lifetime), 1));
  lifetime.listen(document, "keydown", (event) => {
    if (event.key !== "Escape" || event.isComposing || event.defaultPrevented || layers.at(-1) !== lifetime) return;
    // This also keeps the browser from closing a dialog underneath.
    event.preventDefault();
    onEscape();
  });
  ignoreHeldEnter(lifetime);
}

/** The Enter that opened a layer repeats while it is held, and would press whatever has focus there. */
function ignoreHeldEnter(lifetime: Lifetime): void {
  let isStale = true;
  const listener = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(isStale &&= event.repeat)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  lifetime.listen(document, "keydown", listener, { capture: true });
}

/** An overlay stays where it was written, so a click on its text would press a label or a link around it. */
export function keepClicksInside(lifetime: Lifetime, overlay: HTMLElement): void {
  lifetime.listen(overlay, "click", (event) => {
    if (closestDeep(event, "a[href], button, input, label, summary")?.contains(overlay)) event.preventDefault();
  });
}

/** Calls back when a pointer goes down on anything but the children of `root`, whose own box may be a whole row. */
export function onPressOutside(lifetime: Lifetime, root: Element, callback: () => void): void {
  const listener = (event: Event): void => {
    if (event.composedPath().indexOf(root) < 1) callback();
  };
  lifetime.listen(document, "pointerdown", listener, { capture: true });
  // A press in a frame stays in that document. All that this one sees is that focus has gone there.
  lifetime.listen(window, "blur", () =>
    lifetime.after(0, () => isInFrame() && !root.contains(document.activeElement) && callback()),
  );
}
