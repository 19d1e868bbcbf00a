import { PolarisController } from "./support/core/controller.ts";
import { prefersStill } from "./support/core/motion.ts";
import { isScrolledToEnd, keepReachable, shadeEdges } from "./support/core/scroll-shadows.ts";
import { scaleOf } from "./support/core/geometry.ts";

const HINT_DISTANCE = 100;
const HINT_TIME = 400;

export class ScrollableController extends PolarisController {
  static override targets = ["anchor"];
  static override values = { shadow: Boolean, hint: Boolean, focusable: Boolean };

  declare shadowValue: boolean;
  declare hintValue: boolean | undefined;
  declare focusableValue: boolean;

  /** The height of the content when its end was last reported, while the area is still at that end. */
  #reportedHeight?: number;
  /** A closed modal or collapsible cannot be scrolled, so this waits until the area is shown. */
  #whenShown?: () => void;

  override connect(): void {
    super.connect();
    const { connection, element } = this;
    const sizes = connection.own(new ResizeObserver(() => this.#measure()));
    const observe = (): void => {
      sizes.disconnect();
      for (const box of [element, ...element.children]) sizes.observe(box);
    };
    observe();
    connection.own(new MutationObserver(observe)).observe(element, { childList: true });
    connection.on("scroll", () => this.#onScroll());
    connection.keepOnMorph((target, attribute) => target === element && attribute === "tabindex");
    connection.afterMorph(() => this.#measure());

    if (this.hintValue && !connection.isPreview) this.#whenShown ??= () => this.#hint();
    this.hintValue = undefined;
  }

  anchorTargetConnected(anchor: HTMLElement): void {
    this.#whenShown = () => {
      const distance = anchor.getBoundingClientRect().top - this.element.getBoundingClientRect().top;
      this.scrollTo(this.element.scrollTop + distance / scaleOf(this.element));
    };
    this.#measure();
  }

  /** Scrolls to this many pixels from the top. As an action, it takes them from its `top` param. */
  scrollTo(top: number | { params: { top?: number } }): void {
    this.element.scrollTo({
      top: typeof top === "number" ? top : (top.params.top ?? 0),
      behavior: prefersStill() ? "instant" : "smooth",
    });
  }

  #measure(): void {
    if (this.element.clientHeight === 0) return;
    if (!this.focusableValue) keepReachable(this.element);
    this.#onScroll();
    this.#whenShown?.();
    this.#whenShown = undefined;
  }

  #onScroll(): void {
    const { element } = this;
    if (this.shadowValue) shadeEdges(element);
    const height = element.scrollTop > 0 && isScrolledToEnd(element) ? element.scrollHeight : undefined;
    if (height && height !== this.#reportedHeight) this.report("scrolled-to-bottom");
    this.#reportedHeight = height;
  }

  #hint(): void {
    if (prefersStill()) return;
    this.scrollTo(HINT_DISTANCE);
    // Someone who has scrolled further in the meantime keeps their place.
    this.connection.after(HINT_TIME, () => this.element.scrollTop <= HINT_DISTANCE && this.scrollTo(0));
  }
}
