import type { Lifetime } from "../core/lifetime.ts";

/** Asks the stylesheet to draw a hidden element, or its content, out of sight, for the sake of the dialog inside it. */
const UNHIDDEN = "data-polaris-unhidden";

/**
 * A browser draws a dialog only while it draws all that holds it. One in a closed tab, or in a column that a narrow
 * window hides, would block the page unseen.
 */
export function drawWhereHidden(shown: Lifetime, dialog: HTMLElement): void {
  const unhide = (): void => {
    for (let around = dialog.parentElement; around; around = around.parentElement) {
      const { display, contentVisibility } = getComputedStyle(around);
      if (display === "none" || contentVisibility === "hidden") mark(around, "self");
      else if (around.matches(`details:not([open], [${UNHIDDEN}], :has(> summary :modal))`)) mark(around, "content");
    }
  };
  const mark = (holder: Element, what: string): void => {
    holder.setAttribute(UNHIDDEN, what);
    shown.onEnd(() => holder.removeAttribute(UNHIDDEN));
  };
  unhide();
  shown.listen(window, "resize", unhide);
  shown.listen(document, "turbo:before-morph-attribute", (event: CustomEvent<{ attributeName: string }>) => {
    if (event.detail.attributeName === UNHIDDEN) event.preventDefault();
  });
  shown.listen(document, "turbo:morph-element", shown.batched(unhide));
}
