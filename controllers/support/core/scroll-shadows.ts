import { setAttribute, tabbables } from "./dom.ts";

/** Screens with fractional pixels stop short of the exact end. */
const SLACK = 2;

export function isScrolledToEnd({ scrollTop, clientHeight, scrollHeight }: Element): boolean {
  return scrollTop + clientHeight >= scrollHeight - SLACK;
}

/** Shades the edges of a `.Polaris-Scrollable` that have more content beyond them. */
export function shadeEdges(area: Element): void {
  const atEnd = isScrolledToEnd(area);
  area.classList.toggle("Polaris-Scrollable--hasTopShadow", area.scrollTop > 0);
  area.classList.toggle("Polaris-Scrollable--hasBottomShadow", !atEnd);
}

/** Makes an area a tab stop while it scrolls and holds no other, so that the keyboard can scroll it. */
export function keepReachable(area: Element): void {
  const needed =
    area.scrollHeight > area.clientHeight + SLACK &&
    !area.querySelector("[role=menu], [role=listbox]") &&
    tabbables(area).length === 0;
  setAttribute(area, "tabindex", needed ? 0 : null);
}
