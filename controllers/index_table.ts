import { PolarisController } from "./support/core/controller.ts";
import { all, closest, setAttribute } from "./support/core/dom.ts";
import { followRowClicks } from "./support/tables/row-clicks.ts";
import { Selection } from "./support/tables/selection.ts";
import { stickHeader } from "./support/tables/sticky-header.ts";

const BLOCK = "Polaris-IndexTable";
const ROW = `.${BLOCK}__TableRow`;
const HOVERED = `${BLOCK}__TableRow--hovered`;
/** Sticky columns let go when they would leave less than this for the others. */
const LEAST_ROOM = 100;

export class IndexTableController extends PolarisController {
  static override targets = ["scroller", "scrollBar"];

  #selection!: Selection;
  #hovered?: Element | null;
  /** Kept between morphs, because looking up a target searches every row. */
  #scroller?: HTMLElement;
  #scrollBar?: HTMLElement;

  override connect(): void {
    super.connect();
    const { connection, element } = this;
    this.#selection = new Selection(connection, element, {
      row: ROW,
      selectedClass: `${BLOCK}__TableRow--selected`,
      onChange: (detail) => this.report("change", detail),
    });
    followRowClicks(connection, element, ROW);

    this.#hovered = element.querySelector(`.${HOVERED}`);
    this.#hover(null);
    connection.on("pointerover", (event) => this.#hover(closest(event, `tr${ROW}`)));
    connection.on("pointerleave", () => this.#hover(null));
    connection.on("scroll", (event) => this.#onScroll(event), { capture: true });

    const stick = stickHeader(connection, element, () => ({ row: this.#table?.rows[0] }));
    const layOut = (): void => {
      this.#measure();
      stick();
    };
    // The observer reports once the browser has laid the table out, so connecting forces no layout.
    const sizes = connection.own(new ResizeObserver(layOut));
    const watch = (): void => {
      [this.#scroller, this.#scrollBar] = [this.optionalPart("scroller"), this.optionalPart("scrollBar")];
      sizes.disconnect();
      for (const part of [this.#scroller, this.#table]) if (part) sizes.observe(part);
    };
    connection.afterMorph(() => {
      watch();
      this.#hover(this.#hovered);
    });
    watch();
  }

  /** The ids of the selected rows on this page. */
  get selectedIds(): string[] {
    return this.#selection.ids;
  }

  clearSelection(): void {
    this.#selection.clear();
  }

  get #table(): HTMLTableElement | undefined {
    return this.#scroller?.firstElementChild as HTMLTableElement | undefined;
  }

  /** Polaris' stylesheet shades a row by this class and not by `:hover`. */
  #hover(row: Element | null | undefined): void {
    if (row !== this.#hovered) this.#hovered?.classList.remove(HOVERED);
    (this.#hovered = row)?.classList.toggle(HOVERED, true);
  }

  #measure(): void {
    const [scroller, table, scrollBar] = [this.#scroller, this.#table, this.#scrollBar];
    if (!scroller || !table) return;
    const widthOf = (selector: string): number =>
      all(table.tHead!, selector).reduce((sum, heading) => sum + heading.offsetWidth, 0);
    const stickyLast = table.hasAttribute("data-last-column-sticky");
    const left = widthOf(`.${BLOCK}__TableHeading--first, .${BLOCK}__TableHeading--second`);
    const right = stickyLast ? widthOf("th:last-child") : 0;
    const fits = scroller.offsetWidth > left + right + LEAST_ROOM;
    const hiddenWidth = scroller.scrollWidth - scroller.clientWidth;

    table.classList.toggle(`${BLOCK}__Table--sticky`, fits);
    table.classList.toggle(`${BLOCK}--tableStickyLast`, fits && stickyLast);
    setAttribute(scroller, "tabindex", hiddenWidth > 0 ? 0 : null);
    scroller.style.scrollPaddingInline = fits ? `${left}px ${right}px` : "";
    scrollBar?.parentElement!.classList.toggle(`${BLOCK}--scrollBarContainerHidden`, hiddenWidth < 1);
    scrollBar?.style.setProperty("--pc-index-table-scroll-bar-content-width", `calc(100% + ${hiddenWidth}px)`);
    this.#onScroll({ target: scroller });
  }

  #onScroll({ target }: { target: EventTarget | null }): void {
    const [scroller, table, scrollBar] = [this.#scroller, this.#table, this.#scrollBar];
    if (!scroller || !table || (target !== scroller && target !== scrollBar)) return;
    const { scrollLeft } = target as Element;
    const follower = target === scroller ? scrollBar : scroller;
    if (follower && Math.abs(follower.scrollLeft - scrollLeft) >= 1) follower.scrollLeft = scrollLeft;

    const scrolled = Math.abs(scrollLeft);
    const hasMore = scrolled < scroller.scrollWidth - scroller.clientWidth - 1;
    table.classList.toggle(`${BLOCK}__Table--scrolling`, scrolled > 0);
    table.classList.toggle(`${BLOCK}--tableStickyScrolling`, hasMore && table.matches(`.${BLOCK}--tableStickyLast`));
  }
}
