import { PolarisController } from "./support/core/controller.ts";
import { all } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { followField, requireOne } from "./support/forms/field.ts";
import { boxOf, scaleOf } from "./support/core/geometry.ts";

export class OptionListController extends PolarisController {
  static override values = { required: Boolean };
  static override afterLoad = keepEditsOnMorph;

  declare requiredValue: boolean;

  override connect(): void {
    super.connect();
    const { connection, element } = this;
    const inputs = (): HTMLInputElement[] => all(element, ".Polaris-OptionList-Option input");
    followField(
      connection,
      () => inputs()[0],
      () => this.requiredValue && requireOne(inputs()),
    );
    // In a popover it has no size until that opens.
    connection.own(new ResizeObserver(() => this.#revealActive())).observe(element);
  }

  /** Scrolls the area around the list, and never the page. */
  #revealActive(): void {
    const active = this.element.querySelector(".Polaris-OptionList-Option--active");
    const area = active?.closest<HTMLElement>(".Polaris-Scrollable");
    if (active && area) area.scrollTop += boxOf(active, scaleOf(area)).top - boxOf(area).top;
  }
}
