import type { Connection } from "../core/connection.ts";
import { all, firstControl, isShown } from "../core/dom.ts";
import { boxOf } from "../core/geometry.ts";

const ITEM = "[data-polaris-overflow-item]";
const COPY = "[data-polaris-overflow-copy]";
const MORE = "[data-polaris-overflow-more]";

export interface Overflow {
  /** Holds the items, the menu and nothing else that overflows. */
  bar: () => HTMLElement;
  /** The pixels between items. */
  gap: number;
  /** The pixels that the items and the menu's button may fill. Without it, the bar's width. */
  room?: (bar: HTMLElement) => number;
  /** Says that `room` is for the items alone, because the menu's button always has its own. */
  itemsAlone?: boolean;
  /** Picks an item that never moves to the menu. */
  stays?: (item: HTMLElement) => boolean;
  /** Moves every item after the first that does not fit. Without it, a shorter one may stay. */
  inOrder?: boolean;
  /** Says that nobody sees the bar yet. It is then fitted a frame later, which spares the page a forced layout. */
  unseen?: () => boolean;
  /** Runs after each fitting, with the items that are now in the menu. */
  onFit?: (moved: HTMLElement[]) => void;
}

/**
 * Keeps a row of items on one line by moving those that do not fit to a menu. No node moves: the partial renders
 * both forms, and this decides which are `hidden`.
 *
 * - `data-polaris-overflow-item="KEY"` marks an item in the row.
 * - `data-polaris-overflow-copy="KEY"` marks what stands for it in the menu, which may be several elements.
 * - `data-polaris-overflow-more` marks the menu with its button. With the value `always` it is never hidden.
 *
 * Returns a function that fits the row at once, for changes of neither size nor content.
 */
export function watchOverflow(connection: Connection, overflow: Overflow): () => void {
  const fit = (): void => fitRow(overflow);
  // Fitting changes sizes, which a ResizeObserver's own callback must not do.
  const sizes = connection.own(
    new ResizeObserver(() => requestAnimationFrame(() => connection.signal.aborted || fit())),
  );
  const contents = connection.own(new MutationObserver(restart));

  function restart(): void {
    const bar = overflow.bar();
    if (!overflow.unseen?.()) fit();
    sizes.disconnect();
    for (const element of [bar, ...all(bar, ITEM)]) sizes.observe(element);
    contents.observe(bar, { subtree: true, childList: true, characterData: true });
    contents.takeRecords();
  }

  connection.keepOnMorph((element, attribute) => attribute === "hidden" && element.matches(`${ITEM},${COPY},${MORE}`));
  connection.afterMorph(restart);
  restart();
  return fit;
}

function fitRow(overflow: Overflow): void {
  const bar = overflow.bar();
  const items = all(bar, ITEM);
  const more = bar.querySelector<HTMLElement>(MORE);
  const focused = document.activeElement;
  if (!more) return;

  for (const element of [...items, more]) element.hidden = false;
  bar.toggleAttribute("data-polaris-measuring", true);
  const moved = isShown(bar) ? chooseMoved(overflow, bar, items, more) : [];
  bar.toggleAttribute("data-polaris-measuring", false);

  const keys = moved.map((item) => item.dataset.polarisOverflowItem);
  for (const item of moved) item.hidden = true;
  for (const copy of all(bar, COPY)) copy.hidden = !keys.includes(copy.dataset.polarisOverflowCopy);
  more.hidden = moved.length === 0 && more.dataset.polarisOverflowMore !== "always";

  if (bar.contains(focused) && focused?.closest("[hidden]")) {
    const key = focused.closest<HTMLElement>(COPY)?.dataset.polarisOverflowCopy;
    const returned = items.find((item) => item.dataset.polarisOverflowItem === key);
    firstControl(returned ?? (more.hidden ? (items.at(-1) ?? bar) : more))?.focus({ preventScroll: true });
  }
  overflow.onFit?.(moved);
}

function chooseMoved(overflow: Overflow, bar: HTMLElement, items: HTMLElement[], more: HTMLElement): HTMLElement[] {
  const widthOf = (element: Element): number => Math.ceil(boxOf(element).width) + overflow.gap;
  const total = (elements: Element[]): number => elements.reduce((sum, element) => sum + widthOf(element), 0);
  const room = overflow.room?.(bar) ?? bar.offsetWidth;
  if (total(items) < room) return [];

  const staying = items.filter((item) => overflow.stays?.(item));
  let left = room - total(overflow.itemsAlone ? staying : [more, ...staying]);
  return items.filter((item) => {
    if (staying.includes(item)) return false;
    const fits = widthOf(item) < left;
    if (fits || overflow.inOrder) left -= widthOf(item);
    return !fits;
  });
}
