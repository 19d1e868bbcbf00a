import type { Connection } from "../core/connection.ts";
import { closest, closestDeep, hidesFocus, isShown } from "../core/dom.ts";

const CONTROLS = "a, button, input, label, select, textarea, summary, [controls], [contenteditable], [popover], dialog";

/** Makes the whole of a row its primary link, or its checkbox when it has no link or a selection is under way. */
export function followRowClicks(connection: Connection, root: HTMLElement, rowSelector: string): void {
  const rowOf = (event: Event): HTMLElement | undefined => {
    const found = closestDeep(event, `${CONTROLS}, ${rowSelector}`);
    return found?.matches(rowSelector) && !event.defaultPrevented && !hidesFocus(event.target as Element)
      ? found
      : undefined;
  };
  const isSelecting = (): boolean =>
    Boolean(root.querySelector("[data-polaris-selection]")?.matches("[data-selecting]"));

  const onClick = (event: MouseEvent): void => {
    const row = rowOf(event);
    const text = getSelection()!;
    if (!row || event.button > 1 || (!text.isCollapsed && text.containsNode(row, true))) return;

    const found = row.querySelector<HTMLInputElement>("[data-polaris-selects]");
    const box = found && isShown(found) ? found : undefined;
    const link = row.querySelector<HTMLElement>("[data-primary-link]");
    const besideBox = closest(event, "[data-polaris-selection-cell]");
    const inNewTab = event.ctrlKey || event.metaKey || event.button === 1;

    if (link instanceof HTMLAnchorElement && link.href && inNewTab) open(link.href, "_blank", "noopener");
    else if (event.button || (!besideBox && row.matches("[class*=--subheader]"))) return;
    else if (box && (besideBox || isSelecting() || !(link || row.matches(":has(> button)")))) forward(event, box);
    else if (link) forward(event, link);
  };

  connection.on("click", onClick);
  connection.on("auxclick", onClick);
  // With Shift the browser would select the rows' text, and with Ctrl or Command Firefox would select the cell.
  connection.on("mousedown", (event) => {
    if (rowOf(event) && (event.ctrlKey || event.metaKey || (event.shiftKey && isSelecting()))) event.preventDefault();
  });
}

function forward(event: MouseEvent, control: HTMLElement): void {
  if (control.matches(":disabled")) return;
  control.dispatchEvent(new MouseEvent("click", event));
}
