import { closestDeep, hidesFocus } from "./dom.ts";

/** Keys pressed in these belong to them. A checkbox takes no text, so a shortcut works right after selecting a row. */
const OWNS_KEYS =
  "input:not([type=checkbox]), textarea, select, [contenteditable]:not([contenteditable=false]), video, audio, [popover], [role=listbox]";

/** Whether a key pressed anywhere on the page may be taken as a one-key shortcut of `owner`. */
export function isShortcut(event: KeyboardEvent, owner: Element): boolean {
  if (event.defaultPrevented || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (event.target instanceof Element && hidesFocus(event.target)) return false;
  return !closestDeep(event, OWNS_KEYS) && document.querySelector(":modal")?.contains(owner) !== false;
}
