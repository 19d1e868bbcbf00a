import { PolarisController } from "./support/core/controller.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { afterReset } from "./support/forms/field.ts";

const MIXED = "Polaris-Checkbox__Input--indeterminate";

/** Only an indeterminate checkbox has this controller, because HTML has no attribute for that state. */
export class CheckboxController extends PolarisController<HTMLInputElement> {
  static override afterLoad = keepEditsOnMorph;

  override connect(): void {
    super.connect();
    const { connection, element } = this;
    connection.afterMorph(() => this.#adopt());
    afterReset(
      connection,
      () => element,
      () => (element.indeterminate = true),
    );
    // A morph that takes the controller away says that it is no longer mixed.
    connection.onEnd(() => element.matches(`[data-controller~=${this.identifier}]`) || (element.indeterminate = false));
    this.#adopt();
  }

  /** Trades the server's class for the property, which a click clears by itself. */
  #adopt(): void {
    const { element } = this;
    if (element.classList.contains(MIXED)) element.indeterminate = !element.checked;
    element.classList.remove(MIXED);
  }
}
