/** A browser moves focus to the body when its holder is hidden, so `faults` has to know who held it. */
export function watchFocus() {
  const onFocus = ({ target, relatedTarget }) => {
    // These two give focus back only to a keyboard that brought it from somewhere.
    const isPassing = target.closest(".Polaris-Frame-ToastManager, .Polaris-Frame__ContextualSaveBar");
    window.lastFocused = isPassing && !(relatedTarget && target.matches(":focus-visible")) ? null : target;
  };
  addEventListener("focusin", onFocus, true);
  // Focus may go with a press on nothing, a Tab out of the page, another layout, or markup that is replaced outright.
  const excuses = {
    mousedown: () => true,
    resize: () => true,
    keydown: ({ key }) => key === "Tab",
    "turbo:render": ({ detail }) => detail.renderMethod !== "morph",
    "turbo:before-stream-render": ({ target }) => target.action === "replace" && !target.getAttribute("method"),
  };
  for (const [name, applies] of Object.entries(excuses))
    addEventListener(name, (event) => applies(event) && (window.lastFocused = null), true);
}

/** Runs in a page that is at rest, and lists what no such page should show. */
export function faults() {
  const found = [];
  const name = (element) => element.cloneNode().outerHTML.slice(0, 300);
  const shown = (element) => Boolean(element?.checkVisibility({ visibilityProperty: true }));
  const each = (selector, fault, isRight) => {
    for (const element of document.querySelectorAll(selector))
      if (!isRight(element)) found.push(`${fault}: ${name(element)}`);
  };
  const agree = (selector, look, state) =>
    each(selector, `${look} disagrees with ${state}`, (element) => element.matches(look) === element.matches(state));

  // Backdrops and locks last only as long as something is on screen that a person can close.
  const modals = [...document.querySelectorAll(":modal, [aria-modal=true]")].filter(shown);
  const isSearching = shown(
    document.querySelector(".Polaris-TopBar-SearchDismissOverlay--visible + .Polaris-TopBar-Search--visible"),
  );
  each("dialog[open]", "open but not modal", (dialog) => dialog.matches(":modal"));
  each(":modal, :popover-open", "open but not drawn", (layer) => layer.checkVisibility());
  each("html", "wrong scroll lock", (html) => {
    const isLocked = [html, document.body].some((element) => getComputedStyle(element).overflowY === "hidden");
    return isLocked === (modals.length > 0 || isSearching);
  });
  if (modals.length === 0) each("[inert]", "inert with nothing over it", (element) => !shown(element));
  each(".Polaris-Backdrop", "stuck backdrop", (backdrop) => !shown(backdrop) || modals.length > 0);

  each("html", "the page scrolls sideways", (html) => html.scrollWidth <= html.clientWidth);
  each(":modal, .Polaris-Popover__PopoverOverlay:popover-open > *", "wider than the window", (layer) => {
    const { left, right } = layer.getBoundingClientRect();
    return left >= 0 && right <= innerWidth;
  });

  each("[id]", "duplicate id", (element) => document.getElementById(element.id) === element);
  for (const attribute of ["aria-labelledby", "aria-describedby", "aria-controls", "aria-activedescendant", "for"]) {
    each(`[${attribute}]`, `${attribute} names nothing`, (element) =>
      (element.getAttribute(attribute).match(/\S+/g) ?? []).every((id) => document.getElementById(id)),
    );
  }

  each(":focus", "focus is hidden", (element) => shown(element) && !element.closest("[inert]"));
  const { lastFocused } = window;
  if (document.activeElement === document.body && lastFocused) found.push(`focus was dropped: ${name(lastFocused)}`);
  if (modals.length > 0)
    each(":focus", "focus is behind a modal", (element) => modals.some((modal) => modal.contains(element)));

  each("[aria-expanded][aria-controls]", "aria-expanded is wrong", (control) => {
    const panel = document.getElementById(control.getAttribute("aria-controls"));
    const layer = panel?.closest("[popover]");
    if (!shown(control) || layer?.contains(control)) return true;
    return (layer ? layer.matches(":popover-open") : shown(panel)) === (control.ariaExpanded === "true");
  });
  each(".Polaris-Popover__PopoverOverlay:popover-open", "open without an activator", (overlay) =>
    [...document.querySelectorAll("[aria-expanded=true][aria-controls]")].some(
      (control) => shown(control) && overlay.contains(document.getElementById(control.getAttribute("aria-controls"))),
    ),
  );
  agree(".Polaris-Tabs__Tab[role=tab]", ".Polaris-Tabs__Tab--active", "[aria-selected=true]");
  agree("a.Polaris-Navigation__Item", ".Polaris-Navigation__Item--selected", "[aria-current=page]");
  agree("tbody .Polaris-IndexTable__TableRow", ".Polaris-IndexTable__TableRow--selected", ":has(:checked)");
  agree("th[aria-sort]", ".Polaris-DataTable__Cell--sorted", ":not([aria-sort=none])");
  agree(
    ".Polaris-DatePicker__Day",
    ".Polaris-DatePicker__Day--selected",
    "[aria-selected=true], [aria-selected=true] > *",
  );
  agree(".Polaris-TextField", ".Polaris-TextField--error", ":has([aria-invalid=true])");
  agree(".Polaris-Button", ".Polaris-Button--disabled", ":disabled, [aria-disabled=true]");
  each(".Polaris-Button--loading, [aria-busy=true]", "busy with nothing to wait for", (element) => !shown(element));
  return found;
}
