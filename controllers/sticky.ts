import { PolarisController } from "./support/core/controller.ts";
import { all } from "./support/core/dom.ts";
import { boxOf, scaleOf } from "./support/core/geometry.ts";

const ACTIVE = "data-sticky-active";
const STACKED = "--pc-sticky-stacked";

/** The stylesheet does the sticking. This reports it, and keeps it clear of other sticky elements above it. */
export class StickyController extends PolarisController {
  override connect(): void {
    super.connect();
    const { connection, element } = this;
    const update = (): void => this.#update();
    const onScroll = ({ target }: Event): unknown => (target as Node).contains(element) && update();
    connection.listen(document, "scroll", onScroll, { capture: true, passive: true });
    connection.own(new ResizeObserver(update)).observe(element);
    connection.keepOnMorph((target, attribute) => target === element && attribute === ACTIVE);
    connection.afterMorph(update);
  }

  #update(): void {
    const { element } = this;
    const scroller = scrollerOf(element);
    const scale = scaleOf(element);
    const box = boxOf(element, scale);

    const others = all(scroller ?? document, ".Polaris-Sticky");
    let stacked = 0;
    for (const other of others.slice(0, others.indexOf(element))) {
      const { left, right, height } = boxOf(other, scale);
      const staysAbove = other.parentElement!.contains(element) && scrollerOf(other) === scroller && isSticky(other);
      if (staysAbove && !other.contains(element) && left < box.right && right > box.left) stacked += height;
    }
    element.style.setProperty(STACKED, `${stacked}px`);

    const edge = scroller
      ? boxOf(scroller, scale).top + scroller.clientTop + parseFloat(getComputedStyle(scroller).paddingTop)
      : 0;
    const distance = boxOf(element, scale).top - edge - parseFloat(getComputedStyle(element).top);
    const sticky = isSticky(element) && Math.abs(distance) < 1 && (scroller?.scrollTop ?? scrollY) > 0;
    if (sticky === element.hasAttribute(ACTIVE)) return;
    element.toggleAttribute(ACTIVE, sticky);
    this.report("change", { sticky });
  }
}

function scrollerOf(element: Element): Element | null {
  return element.closest("[data-polaris-scrollable], dialog");
}

function isSticky(element: Element): boolean {
  return getComputedStyle(element).position === "sticky";
}
