const FOCUSABLE =
  "a[href], button, input:not([type=hidden]), select, textarea, summary, iframe, [contenteditable], [tabindex]";

/** Sets an attribute, or removes it for null and undefined. An equal value is not written, so no observer wakes. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** The element matching `selector` that an event came from. */
export function closest<Found extends Element = HTMLElement>(event: Event, selector: string): Found | null {
  return event.target instanceof Element ? event.target.closest<Found>(selector) : null;
}

export function all<Found extends Element = HTMLElement>(root: ParentNode, selector: string): Found[] {
  return [...root.querySelectorAll<Found>(selector)];
}

export function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** The first element inside `root` that could take focus, leaving out what its own overlays hold. */
export function firstControl(root: Element): HTMLElement | undefined {
  const overlay = overlayOf(root);
  return all(root, FOCUSABLE).find((element) => overlayOf(element) === overlay);
}

/** The popover or dialog that an element is in. */
export function overlayOf(element: Element): Element | null {
  return element.closest("[popover], dialog");
}

/** The elements inside `root` that Tab reaches. */
export function tabbables(root: Element): HTMLElement[] {
  return all(root, FOCUSABLE).filter(
    (element) => element.tabIndex >= 0 && !element.matches(":disabled") && isShown(element),
  );
}

/** The language of the page at an element, as `Intl` takes it. Undefined stands for the browser's own. */
export function localeOf(element: Element): string | undefined {
  try {
    return Intl.getCanonicalLocales(element.closest<HTMLElement>("[lang]")?.lang.replace("_", "-"))[0];
  } catch {
    return undefined;
  }
}
