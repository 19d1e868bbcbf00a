export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === "rtl";
}

/** The key as a left-to-right reader would have pressed it, so that ArrowRight always means onwards. */
export function readingKey({ key, target }: KeyboardEvent): string {
  return (isRtl(target as Element) && { ArrowLeft: "ArrowRight", ArrowRight: "ArrowLeft" }[key]) || key;
}

/**
 * How many of the window's pixels one of an element's own takes. Boxes and pointers are measured after CSS zoom and
 * transforms, while styles, scrolling and `offsetWidth` count before them.
 */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  return Math.abs(width - element.offsetWidth) > 1 ? width / element.offsetWidth : 1;
}

/** An element's box in its own pixels, or in those of an element that it is compared with. */
export function boxOf(element: Element, scale = scaleOf(element as HTMLElement)): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  return new DOMRect(x / scale, y / scale, width / scale, height / scale);
}
