/** A column is in view once this much of it shows, as in Polaris React. */
const LEAST_VISIBLE = 30;
/** At fractional zoom, sizes and scroll positions are off by up to a pixel. */
const SLACK = 1;

/** Knows which of a table's columns are in view in the area that scrolls them, and scrolls by whole columns. */
export class ColumnView {
  readonly #area: HTMLElement;
  readonly #headings: Element[];
  /** The pixels on the left that fixed columns cover. */
  readonly #covered: number;
  readonly #inView = new Map<Element, boolean>();
  readonly #observer: IntersectionObserver;

  constructor(area: HTMLElement, headings: Element[], covered: number, onChange: () => void) {
    this.#area = area;
    this.#headings = headings;
    this.#covered = covered;
    this.#observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) this.#inView.set(target, isIntersecting);
        onChange();
      },
      { root: area, rootMargin: `0px -${LEAST_VISIBLE}px 0px -${covered + LEAST_VISIBLE}px` },
    );
    for (const heading of headings) this.#observer.observe(heading);
  }

  disconnect(): void {
    this.#observer.disconnect();
  }

  get overflows(): boolean {
    return this.#area.scrollWidth > this.#area.clientWidth + SLACK;
  }

  /** Whether there is more to see on the left, and on the right. */
  get hidden(): [left: boolean, right: boolean] {
    const { scrollLeft, scrollWidth, clientWidth } = this.#area;
    const range = scrollWidth - clientWidth;
    const left = this.#area.matches(":dir(rtl)") ? range + scrollLeft : scrollLeft;
    return [left > SLACK, range - left > SLACK];
  }

  /** Undefined until the observer has had a look. */
  shows(heading: Element): boolean | undefined {
    const inView = this.#inView.get(heading);
    if (inView !== false) return inView;

    // A column narrower than the observer's margin can be wholly in view without reaching past it.
    const [{ left, right }, area] = [heading.getBoundingClientRect(), this.#area.getBoundingClientRect()];
    return right > left && left >= area.left + this.#covered - SLACK && right <= area.right + SLACK;
  }

  /** Brings the next column's edge to the left side. A column wider than the view goes by one view at a time. */
  scroll(direction: -1 | 1): void {
    const area = this.#area;
    const { left, width } = area.getBoundingClientRect();
    // Boxes are measured after CSS zoom and transforms, and scrolling is counted before them.
    const scale = Math.abs(width - area.offsetWidth) > SLACK ? width / area.offsetWidth : 1;
    const distances = this.#headings.map(
      (heading) =>
        ((heading.getBoundingClientRect().left - left) / scale - area.clientLeft - this.#covered) * direction,
    );
    const distance = Math.min(area.clientWidth - this.#covered, ...distances.filter((ahead) => ahead > SLACK));
    area.scrollBy({ left: distance * direction, behavior: "instant" });
  }
}
