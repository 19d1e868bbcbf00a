import { PolarisController } from "../core/controller.ts";
import { opensFor } from "../core/reveal.ts";
import { revealErrors } from "../forms/errors.ts";
import { Dialog } from "./dialog.ts";
import { dropStrayClicks } from "./double-clicks.ts";

/** What the modal and the sheet share. */
export class DialogController extends PolarisController {
  static override afterLoad(): void {
    revealErrors();
    dropStrayClicks();
  }

  static override targets = ["dialog"];
  static override values = { open: Boolean };

  declare openValue: boolean;

  #dialog?: Dialog;

  override connect(): void {
    super.connect();
    this.#dialog = new Dialog({
      root: this.element,
      connection: this.connection,
      findDialog: () => this.part("dialog"),
      sentOpen: () => this.openValue,
      allows: (verb, detail) => this.allows(verb, detail),
      report: (verb, detail) => this.report(verb, detail),
    });
    opensFor(
      this.connection,
      (target, need) => need !== "rendered" && this.part("dialog").contains(target) && this.open(),
    );
  }

  open(): void {
    this.#dialog?.open();
  }

  close(): void {
    this.#dialog?.close("action");
  }
}
