import { DialogController } from "./support/overlays/dialog-controller.ts";

/** The height of an iframe whose page is on another origin, and so cannot be measured. */
const FOREIGN_HEIGHT = 400;

export class ModalController extends DialogController {
  static override targets = ["iframe"];

  override connect(): void {
    super.connect();
    const { connection } = this;
    connection.on("load", (event) => this.#fitIframe(event.target), { capture: true });
    connection.keepOnMorph((element, attribute) => attribute === "style" && element.matches(".Polaris-Modal__IFrame"));
  }

  #fitIframe(loaded: EventTarget | null): void {
    const iframe = this.optionalPart<HTMLIFrameElement>("iframe");
    if (iframe === loaded) iframe.style.height = `${iframe.contentDocument?.body.scrollHeight || FOREIGN_HEIGHT}px`;
  }
}
