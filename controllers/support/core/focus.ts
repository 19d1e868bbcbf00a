import { all, tabbables } from "./dom.ts";
import type { Lifetime } from "./lifetime.ts";

/**
 * Gives focus back to what opened something. If that has been replaced, its successor or the `fallback` selector
 * stands in, and if it is in a popover that has closed, the popover's activator does.
 */
export function returnFocus(opener: Element | null, fallback?: string): void {
  let target =
    opener && !opener.isConnected
      ? (document.getElementById(opener.id) ?? (fallback ? document.querySelector(fallback) : null))
      : opener;
  for (let layer; (layer = target?.closest(":modal, [popover]:not(:popover-open)"))?.hasAttribute("popover");) {
    const popover = layer;
    // An activator names the popover itself, or the list in it.
    const opens = (control: Element): boolean =>
      !popover.contains(control) && popover.contains(document.getElementById(control.getAttribute("aria-controls")!));
    target = all(document, "[aria-controls]").find(opens) ?? null;
  }
  (target as HTMLElement | null)?.focus({ preventScroll: true });
}

/** Leads Tab from the last control of a dialog to its first, where the browser would leave the page. */
export function wrapTab(lifetime: Lifetime, dialog: HTMLElement): void {
  lifetime.listen(dialog, "keydown", (event) => {
    const target = event.target as HTMLElement;
    if (event.key !== "Tab" || event.defaultPrevented || target.closest("dialog, [aria-modal]") !== dialog) return;
    // Tab also moves between the parts of a native date or time field.
    if (target.matches("[type^=date], [type=time]")) return;

    const stops = tabbables(dialog);
    if (event.shiftKey) stops.reverse();
    const isAtEnd = target === (stops.at(-1) ?? dialog) || (event.shiftKey && target === dialog);
    if (!isAtEnd) return;
    event.preventDefault();
    stops[0]?.focus();
  });
}
