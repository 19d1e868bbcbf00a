import { markFallback } from "./support/admin/fallback.ts";
import { clickPastSaveBar } from "./support/admin/save-bar.ts";
import { PolarisController } from "./support/core/controller.ts";
import { all, closest } from "./support/core/dom.ts";

/** The admin clicks elements that do nothing by themselves. The links and buttons of the hidden header do the work. */
export class TitleBarController extends PolarisController {
  override connect(): void {
    super.connect();
    markFallback(this.connection, this.element);
    // Turbo disables a button while it submits, and an app's own script may too.
    this.connection
      .own(new MutationObserver(() => this.#sync()))
      .observe(this.element, { subtree: true, attributeFilter: ["disabled", "aria-disabled", "aria-busy"] });
    this.#sync();
  }

  press(event: Event): void {
    const button = closest(event, "[data-polaris-for]");
    const control = button && this.#controlFor(button);
    if (!control) return;
    event.preventDefault();
    // App Bridge is still listening for its own click, and would take this one for it.
    queueMicrotask(() => clickPastSaveBar(control));
  }

  #sync(): void {
    for (const button of all(this.element, "s-button[data-polaris-for]")) {
      const control = this.#controlFor(button);
      button.toggleAttribute("loading", control?.ariaBusy === "true");
      button.toggleAttribute("disabled", !!control?.matches(":disabled, [aria-disabled=true]"));
    }
  }

  #controlFor({ dataset }: HTMLElement): HTMLElement | null {
    return this.element.querySelector(`[data-polaris-control="${dataset.polarisFor}"]`);
  }
}
