import { PolarisController } from "../core/controller.ts";
import { tabbables } from "../core/dom.ts";

/** What banners and dismissible cards share. */
export class DismissController extends PolarisController {
  dismiss(): void {
    if (!this.allows("dismiss")) return;
    if (this.element.contains(document.activeElement)) this.#neighbour?.focus({ preventScroll: true });
    this.element.hidden = true;
    this.report("dismissed");
  }

  /** The next control after the banner, or else the last one before it. */
  get #neighbour(): HTMLElement | undefined {
    const { element } = this;
    const stops = tabbables(element.closest("dialog") ?? document.body).filter((stop) => !element.contains(stop));
    return (
      stops.find((stop) => element.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING) ?? stops.at(-1)
    );
  }
}
