import { all, isInFrame, tabbablesDeep } from "./dom.ts";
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

/**
 * Leads Tab from the last control of a dialog to its first, where the browser would leave the page. Only the browser
 * knows the stops in a video, a date field or a closed shadow root, so it moves focus itself, onto a passing guard.
 */
export function wrapTab(lifetime: Lifetime, dialog: HTMLElement): void {
  const guard = Object.assign(document.createElement("span"), { tabIndex: 0 });
  guard.style.position = "fixed";
  let backwards = false;
  const wrap = (): void => {
    guard.remove();
    (tabbablesDeep(dialog).at(backwards ? -1 : 0) ?? dialog).focus();
  };

  lifetime.listen(guard, "focus", wrap);
  lifetime.onEnd(() => guard.remove());
  // Keys pressed in a frame are not heard here, so the guard waits for as long as focus is in one.
  const followFrames = (): void => {
    if (!isInFrame()) return guard.remove();
    backwards = false;
    dialog.append(guard);
  };
  for (const name of ["blur", "focus"]) lifetime.listen(window, name, () => lifetime.after(0, followFrames));
  lifetime.listen(dialog, "keydown", (event) => {
    const target = event.target as HTMLElement;
    if (event.key !== "Tab" || event.defaultPrevented || target.closest("dialog, [aria-modal]") !== dialog) return;
    backwards = event.shiftKey;
    if (backwards && target === dialog) {
      event.preventDefault();
      return wrap();
    }
    dialog[backwards ? "prepend" : "append"](guard);
    lifetime.after(0, followFrames);
  });
}
