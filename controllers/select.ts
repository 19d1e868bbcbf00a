import { PolarisController } from "./support/core/controller.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { followField } from "./support/forms/field.ts";

/** Paints the chosen option over the invisible native select. */
export class SelectController extends PolarisController {
  static override targets = ["input", "label", "prefix"];
  static override afterLoad = keepEditsOnMorph;

  override connect(): void {
    super.connect();
    const sync = (): void => this.#sync();
    followField(this.connection, () => this.optionalPart("input"), sync);
    // A stream may swap the options, as for the regions of a country.
    this.connection.own(new MutationObserver(sync)).observe(this.part("input"), { childList: true, subtree: true });
  }

  #sync(): void {
    const { selectedIndex, options } = this.part<HTMLSelectElement>("input");
    this.part("label").textContent = options[selectedIndex]?.label ?? "";
    for (const prefix of this.parts("prefix")) prefix.hidden = Number(prefix.dataset.index) !== selectedIndex;
  }
}
