import { PolarisController } from "./support/core/controller.ts";
import { all } from "./support/core/dom.ts";
import { watchOverflow } from "./support/navigation/overflow.ts";

/** The least width of the query field. */
const QUERY_WIDTH = 150;
/** Polaris React shows a shortcut only where it has this much to spare. */
const SHORTCUT_ALLOWANCE = 78;

/** A shortcut's fields exist once, in the sheet. Its popover borrows them while it is open. */
export class LegacyFiltersController extends PolarisController {
  static override targets = ["bar"];

  #lent?: string;

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.#lend(undefined);
    connection.on("polaris-popover:open", ({ target }) => {
      const { polarisOverflowItem: key } = (target as Element).parentElement!.dataset;
      if (key) this.#lend(key);
    });
    connection.on("polaris-sheet:open", () => this.#lend(undefined));
    connection.beforeMorph((incoming) => this.#arrange(incoming));
    // A morph pairs elements before it starts, so only fields that are in place by then keep their focus.
    for (const name of ["turbo:before-render", "turbo:before-frame-render"]) {
      connection.listen(document, name, ({ detail }) => {
        const { newBody, newFrame } = detail as Record<string, Element | undefined>;
        const id = this.element.querySelector("form")!.getAttribute("id")!;
        const incoming = (newBody ?? newFrame)?.querySelector(`#${CSS.escape(id)}`);
        if (incoming) this.#arrange(incoming);
      });
    }
    connection.keepOnMorph((element, attribute) => attribute === "open" && element.matches("details"));
    watchOverflow(connection, {
      bar: () => this.part("bar"),
      gap: SHORTCUT_ALLOWANCE,
      itemsAlone: true,
      inOrder: true,
      room: (bar) => {
        const more = bar.querySelector<HTMLElement>("[data-polaris-overflow-more]")!;
        return bar.offsetWidth - more.offsetWidth - (bar.querySelector(":scope > [class*=Center]") ? QUERY_WIDTH : 0);
      },
    });
  }

  #lend(key: string | undefined): void {
    this.#lent = key;
    this.#arrange(this.element);
  }

  #arrange(root: Element): void {
    const slots = new Map<string | undefined, Element>();
    for (const slot of all(root, "[data-polaris-filter-slot]")) {
      const key = slot.dataset.polarisFilterSlot;
      if (key !== this.#lent || !slots.has(key)) slots.set(key, slot);
    }
    for (const filter of all(root, "[data-polaris-filter]")) {
      const slot = slots.get(filter.dataset.polarisFilter)!;
      if (filter.parentElement !== slot) slot.append(filter);
    }
  }
}
