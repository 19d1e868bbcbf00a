import { boxOf } from "../core/geometry.ts";

/** Fixed columns let go when they would leave less than this for the others. */
const LEAST_ROOM = 60;

/**
 * Tells sticky columns where to stop, as `--pc-fixed-column-N` on the area that scrolls, and keeps focus from
 * scrolling under them. Returns how many pixels they cover.
 */
export function fixColumns(area: HTMLElement, headings: Element[]): number {
  let covered = 0;
  headings
    .map((heading) => boxOf(heading).width)
    .forEach((width, index) => {
      area.style.setProperty(`--pc-fixed-column-${index}`, `${covered}px`);
      covered += width;
    });

  if (area.toggleAttribute("data-polaris-unfixed", covered > 0 && covered > area.clientWidth - LEAST_ROOM)) covered = 0;
  area.style.scrollPaddingInlineStart = covered ? `${covered}px` : "";
  return covered;
}
