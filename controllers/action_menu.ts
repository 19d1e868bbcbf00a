import { PolarisController } from "./support/core/controller.ts";
import { all } from "./support/core/dom.ts";
import { watchOverflow } from "./support/navigation/overflow.ts";

/** A menu gets its search field from this many actions on. */
const FILTER_FROM = 8;

export class ActionMenuController extends PolarisController {
  override connect(): void {
    super.connect();
    let wasRolledUp = false;
    watchOverflow(this.connection, {
      bar: () => this.element,
      gap: 8,
      onFit: (moved) => {
        const rolledUp = moved.length > 0;
        if (rolledUp !== wasRolledUp) this.report("rollup", { rolledUp });
        wasRolledUp = rolledUp;
        this.#offerFilter();
      },
    });
  }

  #offerFilter(): void {
    const filter = this.element.querySelector<HTMLElement>("[data-polaris-overflow-more] .Polaris-ActionList__Filter");
    const count = all(this.element, "[data-polaris-overflow-copy]:not([hidden])").length;
    if (filter) filter.hidden = count < FILTER_FROM && !filter.querySelector("input")?.value;
  }
}
