import type { Lifetime } from "../core/lifetime.ts";
import { boxOf, scaleOf } from "../core/geometry.ts";

export interface StickyParts {
  /** The first row of a table. The stylesheet gives it `position: sticky` while it is stuck. */
  row: HTMLElement | null | undefined;
  /** Something directly above the table that sticks with it, such as a toolbar. */
  bar?: HTMLElement | null | undefined;
}

/**
 * Keeps a table's real heading row in view, so there is no copy to keep in step. `position: sticky` does nothing
 * inside a box that scrolls sideways, so whatever distance it leaves is made up by a translation.
 * Stuck parts get `data-polaris-stuck`. Returns a function to call when the layout has changed.
 */
export function stickHeader(lifetime: Lifetime, root: HTMLElement, findParts: () => StickyParts): () => void {
  function update(): void {
    const { row, bar } = findParts();
    if (!row) return;
    const scale = scaleOf(root);
    const table = boxOf(row.closest("table")!, scale);

    const scroller = scrollParent(root);
    const inset = scroller ? 0 : (document.querySelector("[data-polaris-top-bar]")?.clientHeight ?? 0);
    const edge = scroller ? boxOf(scroller, scale).top + scroller.clientTop : inset;
    const barHeight = bar?.offsetHeight ?? 0;
    const travel = Math.max(0, Math.min(edge + barHeight - table.top, table.height - row.offsetHeight));

    move(row, scale, inset + barHeight, table.top + travel, travel > 0);
    if (bar && barHeight) move(bar, scale, inset, table.top + travel - barHeight, travel > 0);
  }

  lifetime.listen(document, "scroll", ({ target }) => (target as Node).contains(root) && update(), {
    capture: true,
    passive: true,
  });
  return update;
}

function move(part: HTMLElement, scale: number, inset: number, top: number, stuck: boolean): void {
  part.toggleAttribute("data-polaris-stuck", stuck);
  part.style.top = stuck ? `${inset}px` : "";
  const current = parseFloat(part.style.translate.split(" ")[1] ?? "0");
  const shortfall = top - boxOf(part, scale).top + current;
  part.style.translate = stuck && Math.abs(shortfall) >= 0.5 ? `0 ${shortfall}px` : "";
}

function scrollParent({ parentElement: parent }: Element): Element | undefined {
  if (!parent || parent === document.body) return undefined;
  const scrolls = parent.scrollHeight > parent.clientHeight && /auto|scroll/.test(getComputedStyle(parent).overflowY);
  return scrolls ? parent : scrollParent(parent);
}
