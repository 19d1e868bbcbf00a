import { boxOf, isRtl, scaleOf } from "../core/geometry.ts";

/** A column is in view once this much of it shows, as in Polaris React. */
const LEAST_VISIBLE = 30;
/** At fractional zoom, sizes and scroll positions are off by up to a pixel. */
const SLACK = 1;

/** Knows which of a table's columns are in view in the area that scrolls them, and scrolls by whole columns. */
export class ColumnView {
  readonly #area: HTMLElement;
  readonly #headings: Element[];
  /** The pixels that fixed columns cover, on the left and on the right. */
  readonly #covered: [number, number];
  readonly #inView = new Map<Element, boolean>();
  readonly #observer: IntersectionObserver;

  constructor(area: HTMLElement, headings: Element[], covered: number, onChange: () => void) {
    this.#area = area;
    this.#headings = headings;
    const [left, right] = (this.#covered = isRtl(area) ? [0, covered] : [covered, 0]);
    this.#observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) this.#inView.set(target, isIntersecting);
        onChange();
      },
      { root: area, rootMargin: `0px -${right + LEAST_VISIBLE}px 0px -${left + LEAST_VISIBLE}px` },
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
    const left = isRtl(this.#area) ? range + scrollLeft : scrollLeft;
    return [left > SLACK, range - left > SLACK];
  }

  /** Undefined until the observer has had a look. */
  shows(heading: Element): boolean | undefined {
    const inView = this.#inView.get(heading);
    if (inView !== false) return inView;

    // A column narrower than the observer's margin can be wholly in view without reaching past it.
    const [left, right] = this.#gaps(heading);
    return heading.clientWidth > 0 && left >= -SLACK && right <= SLACK;
  }

  /** Brings the next column's edge to the side where lines start. A column wider than the view goes by one view at a time. */
  scroll(direction: -1 | 1): void {
    const area = this.#area;
    const distances = this.#headings.map((heading) => this.#gaps(heading)[isRtl(area) ? 1 : 0] * direction);
    const view = area.clientWidth - Math.max(...this.#covered);
    const distance = Math.min(view, ...distances.filter((ahead) => ahead > SLACK));
    area.scrollBy({ left: distance * direction, behavior: "instant" });
  }

  /** How far to the right of the uncovered view's left and right edges those of a column are. */
  #gaps(heading: Element): [number, number] {
    const area = this.#area;
    const scale = scaleOf(area);
    const { left, right } = boxOf(heading, scale);
    const edge = boxOf(area, scale).left + area.clientLeft;
    return [left - edge - this.#covered[0], right - edge - area.clientWidth + this.#covered[1]];
  }
}
