import { PolarisController } from "./support/controller.ts";
import { tabbables } from "./support/dom.ts";

/** Hides a card when its dismiss button is pressed. */
export class DismissibleController extends PolarisController {
  override connect(): void {
    super.connect();
    this.connection.keepOnMorph((element, name) => element === this.element && name === "hidden" && !!element.hidden);
  }

  dismiss(): void {
    if (!this.allows("dismiss")) return;

    if (this.element.contains(document.activeElement)) this.#neighbour?.focus({ preventScroll: true });
    this.element.hidden = true;
    this.report("dismissed");
  }

  get #neighbour(): HTMLElement | undefined {
    const others = tabbables(this.element.closest("dialog") ?? document.body).filter(
      (other) => !this.element.contains(other),
    );
    return (
      others.find((other) => this.element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) ??
      others.at(-1)
    );
  }
}
