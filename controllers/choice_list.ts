import { PolarisController } from "./support/core/controller.ts";
import { all } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { followField, requireOne } from "./support/forms/field.ts";

/** Keeps hidden dependent fields out of the form, and makes `required` mean one of the checkboxes. */
export class ChoiceListController extends PolarisController {
  static override values = { required: Boolean };
  static override afterLoad = keepEditsOnMorph;

  declare requiredValue: boolean;

  override connect(): void {
    super.connect();
    followField(
      this.connection,
      () => this.#inputs[0],
      () => this.#sync(),
    );
  }

  get #inputs(): HTMLInputElement[] {
    return all(this.element, ":scope > * > .Polaris-ChoiceList__Choice > :first-child input");
  }

  #sync(): void {
    const inputs = this.#inputs;
    if (this.requiredValue) requireOne(inputs);
    for (const input of inputs) {
      input
        .closest(".Polaris-ChoiceList__Choice")!
        .querySelector(":scope > .Polaris-ChoiceList--dependent")
        ?.toggleAttribute("disabled", !input.checked);
    }
  }
}
