import { closest } from "../core/dom.ts";

/** The open dialog, or else the document, that the latest first click was on. */
let first: WeakRef<Node> | undefined;

/**
 * When a click opens or closes a dialog, the rest of a double click would land on something that nobody aimed at: the
 * backdrop, Confirm, or the page behind. This drops it. Calling it again does nothing.
 */
export function dropStrayClicks(): void {
  for (const name of ["mousedown", "click"] as const) addEventListener(name, onPress, true);
}

function onPress(event: MouseEvent): void {
  const surface = closest(event, "dialog[open][class*=Polaris-]") ?? document;
  if (event.detail === 1) first = new WeakRef(surface);
  if (event.detail < 2 || !first || first.deref() === surface) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
