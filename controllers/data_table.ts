import { ColumnView } from "./support/tables/column-view.ts";
import { PolarisController } from "./support/core/controller.ts";
import { closest, setAttribute } from "./support/core/dom.ts";
import { fixColumns } from "./support/tables/fixed-columns.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { stickHeader } from "./support/tables/sticky-header.ts";
import { sortTable, type SortDirection } from "./support/tables/table-sort.ts";
import { tipTruncatedText } from "./support/overlays/tip.ts";
import { isRtl } from "./support/core/geometry.ts";

const DEFAULT_CLASSES = {
  navShown: ["Polaris-DataTable--condensed"],
  navHidden: [],
  buttonDisabled: ["Polaris-Button--disabled"],
  indicatorVisible: ["Polaris-DataTable__Pip--visible"],
};

export class DataTableController extends PolarisController {
  static override targets = [
    "scrollArea",
    "columnHeading",
    "leftButton",
    "rightButton",
    "columnVisibilityIndicator",
    "status",
    "tooltip",
  ];
  static classes = Object.keys(DEFAULT_CLASSES);
  /** The sort that the user chose. It is in the markup, so that it survives Back. */
  static override values = { sortColumn: { type: Number, default: -1 }, sortDirection: String };

  declare sortColumnValue: number;
  declare sortDirectionValue: SortDirection;

  #view?: ColumnView;
  /** Lasts until the table's rows, columns or elements change. */
  #watching?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const refresh = connection.batched(() => this.#refresh());
    this.#refresh();

    const changes = (records: MutationRecord[]): boolean => records.some(({ target }) => this.#holdsStructure(target));
    connection
      .own(new MutationObserver((records) => changes(records) && refresh()))
      .observe(this.element, { childList: true, subtree: true });
    connection.keepOnMorph(
      (element, attribute) => element === this.element && attribute.startsWith(`data-${this.identifier}-sort-`),
    );
    connection.afterMorph(refresh);
    connection.onEnd(() => this.#watching?.end());
    tipTruncatedText(connection, () => this.optionalPart("tooltip"));
  }

  scrollLeft(): void {
    this.#view?.scroll(-1);
  }

  scrollRight(): void {
    this.#view?.scroll(1);
  }

  /** Sorts by the column whose heading the event came from. */
  sort(event: Event): void {
    const heading = closest<HTMLTableCellElement>(event, "th")!;
    const descending = heading.matches("[aria-sort=ascending], [aria-sort=none][data-first-direction=descending]");
    const direction = descending ? "descending" : "ascending";
    const detail = { column: heading.cellIndex, direction };
    if (!this.allows("sort", detail)) return;

    this.sortColumnValue = heading.cellIndex;
    this.sortDirectionValue = direction;
    this.#arrangeRows();
    const status = this.optionalPart("status");
    if (status) status.textContent = `${heading.textContent.trim()}, ${status.dataset[direction]}`;
    this.report("sorted", detail);
  }

  get #table(): HTMLTableElement | null {
    return this.part("scrollArea").querySelector("table");
  }

  /** Whether a node's children are rows, cells or the table itself, and not what a cell shows. */
  #holdsStructure(node: Node): boolean {
    return node instanceof Element && node.matches("table, thead, tbody, tfoot, tr, :has(table)");
  }

  #refresh(): void {
    const area = this.part("scrollArea");
    const table = this.#table;
    this.part("columnHeading");
    const headings = this.parts("columnHeading");
    const fixed = headings.filter((heading) => heading.matches(".Polaris-DataTable__Cell--fixed"));
    const scrolling = headings.slice(fixed.length);

    this.#watching?.end();
    const watching = (this.#watching = new Lifetime());
    const show = (): void => this.#showPosition(area, headings, scrolling);
    const stick = this.element.matches(".Polaris-DataTable__StickyHeaderEnabled")
      ? stickHeader(watching, this.element, () => ({
          row: table?.rows[0],
          bar: this.element.querySelector<HTMLElement>(".Polaris-DataTable__Navigation"),
        }))
      : undefined;
    const measure = (): void => {
      this.#view?.disconnect();
      this.#view = new ColumnView(area, scrolling, fixColumns(area, fixed), show);
      show();
      stick?.();
    };

    this.#arrangeRows();
    this.#matchPips(scrolling.length);
    measure();
    const sizes = watching.own(new ResizeObserver(measure));
    for (const element of [area, ...area.children, ...fixed]) sizes.observe(element);
    watching.listen(area, "scroll", show, { passive: true });
    watching.onEnd(() => this.#view?.disconnect());
  }

  #arrangeRows(): void {
    const table = this.#table;
    if (!table) return;
    sortTable(table, this.sortColumnValue, this.sortDirectionValue);
    const even = (table.tBodies[0]?.rows.length ?? 0) % 2 === 0;
    table
      .closest(".Polaris-DataTable__ZebraStripingOnData")
      ?.classList.toggle("Polaris-DataTable__RowCountIsEven", even);
  }

  #matchPips(count: number): void {
    const pips = this.parts("columnVisibilityIndicator");
    for (const spare of pips.slice(Math.max(count, 1))) spare.remove();
    for (let missing = count - pips.length; missing > 0; missing--) pips[0]?.after(pips[0].cloneNode(true));
  }

  #showPosition(area: HTMLElement, headings: HTMLElement[], scrolling: HTMLElement[]): void {
    const view = this.#view!;
    const { overflows, hidden } = view;
    const visible = headings.map((heading) => (overflows && scrolling.includes(heading) ? view.shows(heading) : true));
    const pips = this.parts("columnVisibilityIndicator");

    headings.forEach((heading, index) => {
      const isVisible = visible[index];
      if (isVisible === undefined) return;
      setAttribute(heading, "data-is-visible", isVisible);
      this.#toggle(pips[scrolling.indexOf(heading)], "indicatorVisible", isVisible);
    });
    this.#toggle(this.element, "navShown", overflows);
    this.#toggle(this.element, "navHidden", !overflows);
    setAttribute(area, "tabindex", overflows ? 0 : null);
    area.toggleAttribute("data-polaris-fits", !overflows);
    area.toggleAttribute("data-polaris-scrolled", hidden[isRtl(area) ? 1 : 0]);

    ["leftButton", "rightButton"].forEach((name, side) => {
      const button = this.optionalPart(name);
      const disabled = !hidden[side];
      // A disabled button would drop focus on the floor.
      if (disabled && button === document.activeElement) area.focus({ preventScroll: true });
      button?.toggleAttribute("disabled", disabled);
      this.#toggle(button, "buttonDisabled", disabled);
    });
  }

  #toggle(element: Element | undefined, name: keyof typeof DEFAULT_CLASSES, on: boolean): void {
    for (const token of this.classes.has(name) ? this.classes.getAll(name) : DEFAULT_CLASSES[name]) {
      // Markup may name the root's own class as navHidden, and the table needs that class in both states.
      element?.classList.toggle(token, on || token === "Polaris-DataTable");
    }
  }
}
