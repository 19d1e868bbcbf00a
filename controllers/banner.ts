import { PolarisController } from "./support/controller.ts";
import { tabbables } from "./support/dom.ts";

export class BannerController extends PolarisController {
  override connect(): void {
    super.connect();
    const { connection, element } = this;
    // A morph brings a dismissed banner back only as news: with other words, or in answer to a form.
    let isAnswer = false;
    connection.listen(document, "turbo:submit-start", () => (isAnswer = Boolean(element.hidden)));
    connection.beforeMorph((incoming) => {
      incoming.hidden ||= element.hidden && !isAnswer && incoming.textContent === element.textContent;
      isAnswer = false;
    });
  }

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
