const FOCUSABLE =
  "a[href], button, input:not([type=hidden]), select, textarea, summary, iframe, [controls], [contenteditable], [tabindex]";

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

/** As `closest`, but it also looks inside the open shadow roots that the event came through. */
export function closestDeep(event: Event, selector: string): HTMLElement | undefined {
  return event.composedPath().find((node): node is HTMLElement => node instanceof Element && node.matches(selector));
}

/** Whether an element has focus on behalf of a control in its closed shadow root. */
export function hidesFocus(element: Element): boolean {
  return element.localName.includes("-") && element.matches(":focus:not([tabindex])") && !element.shadowRoot;
}

/** Whether focus is in another document that this one embeds. */
export function isInFrame(root: DocumentOrShadowRoot = document): boolean {
  const focused = root.activeElement;
  return !!focused && (focused.shadowRoot ? isInFrame(focused.shadowRoot) : focused.matches("iframe, object, embed"));
}

export function all<Found extends Element = HTMLElement>(root: ParentNode, selector: string): Found[] {
  return [...root.querySelectorAll<Found>(selector)];
}

export function isShown(element: Element): boolean {
  // The browser lays out what it has skipped as soon as a script asks for its boxes.
  return (
    !element.closest("[hidden=until-found], details:not([open]) > :not(summary)") && element.getClientRects().length > 0
  );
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
  return all(root, FOCUSABLE).filter(isTabbable);
}

/** As `tabbables`, with those in open shadow roots. */
export function tabbablesDeep(root: ParentNode): HTMLElement[] {
  return all(root, "*").flatMap((element) => [
    ...(element.matches(FOCUSABLE) && isTabbable(element) ? [element] : []),
    ...(element.shadowRoot ? tabbablesDeep(element.shadowRoot) : []),
  ]);
}

function isTabbable(element: HTMLElement): boolean {
  // Editable text says -1 although Tab reaches it.
  const isStop = element.tabIndex >= 0 || element.matches("[contenteditable]:read-write:not([tabindex])");
  return isStop && !element.matches(":disabled") && isShown(element);
}

/**
 * The locale that an element's partial was rendered in, as `Intl` takes it. The page's `lang` stands in where the server
 * gave none, and adds its region to a bare language. A `lang` on the partial itself wins. Undefined stands for the
 * browser's own. For the markup of a morph, `place` is the element on the page.
 */
export function localeOf(element: Element, place = element): string | undefined {
  const partial = element.closest<HTMLElement>("[data-polaris-locale]");
  const marked = place.closest<HTMLElement>("[lang]");
  const [rendered, page] = [tagOf(partial?.dataset.polarisLocale), tagOf(marked?.lang)];
  const own = marked?.hasAttribute("data-polaris-locale") || partial?.contains(marked);
  return !rendered || own || page?.startsWith(`${rendered}-`) ? (page ?? rendered) : rendered;
}

/** Also takes a system's spelling, such as `de_DE.UTF-8` or `en_US_POSIX`. */
function tagOf(name = ""): string | undefined {
  try {
    return Intl.getCanonicalLocales(name.replaceAll("_", "-").replace(/-posix|[.@].*/i, ""))[0];
  } catch {
    return undefined;
  }
}
