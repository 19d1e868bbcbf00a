import { PolarisController } from "./support/controller.ts";
import { Dialog } from "./support/dialog.ts";

/** The height of an iframe whose page is on another origin, and so cannot be measured. */
const FOREIGN_HEIGHT = 400;

export class ModalController extends PolarisController {
  static override targets = ["dialog", "iframe"];
  static override values = { open: Boolean };

  declare openValue: boolean;

  #dialog?: Dialog;

  override connect(): void {
    super.connect();
    const { connection } = this;
    connection.on("load", (event) => this.#fitIframe(event.target), { capture: true });
    connection.keepOnMorph((element, attribute) => attribute === "style" && element.matches(".Polaris-Modal__IFrame"));
    this.#dialog = new Dialog({
      root: this.element,
      connection,
      findDialog: () => this.part("dialog"),
      sentOpen: () => this.openValue,
      allows: (verb, detail) => this.allows(verb, detail),
      report: (verb, detail) => this.report(verb, detail),
    });
  }

  open(): void {
    this.#dialog?.open();
  }

  close(): void {
    this.#dialog?.close("action");
  }

  #fitIframe(loaded: EventTarget | null): void {
    const iframe = this.optionalPart<HTMLIFrameElement>("iframe");
    if (iframe === loaded) iframe.style.height = `${iframe.contentDocument?.body.scrollHeight || FOREIGN_HEIGHT}px`;
  }
}
