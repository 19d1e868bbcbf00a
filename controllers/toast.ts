import { PolarisController } from "./support/core/controller.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { presentToast } from "./support/overlays/toasts.ts";

/** The elements whose toast has been shown on this page. A copy that Back restores has the mark, but is not here. */
const live = new WeakSet<Element>();
const SEEN = "data-polaris-seen";

/** Its element is hidden, and stays where the server put it. What shows is a copy of its template. */
export class ToastController extends PolarisController {
  static override targets = ["template", "action"];
  static override values = { duration: Number, error: Boolean };

  declare durationValue: number;
  declare errorValue: boolean;

  #shown?: Lifetime;
  #dismiss?: () => void;

  override connect(): void {
    super.connect();
    const { connection, element } = this;
    if (connection.isPreview || (element.hasAttribute(SEEN) && !live.has(element))) return element.remove();
    live.add(element);

    // A flash message is gone from the next rendering, which must not cut its toast short.
    connection.on("turbo:before-morph-element", (event) => {
      if (event.target === element && !(event.detail as { newElement?: Element }).newElement) event.preventDefault();
    });
    connection.afterMorph(() => this.#show());
    connection.onEnd(() => this.#shown?.end());
    this.#show();
  }

  dismiss(): void {
    this.#dismiss?.();
  }

  #show(): void {
    this.#shown?.end();
    this.element.toggleAttribute(SEEN, true);
    const shown = (this.#shown = new Lifetime());
    const toast = document.importNode(this.part<HTMLTemplateElement>("template").content, true).firstElementChild!;
    const text = (selector: string): string | undefined => toast.querySelector(selector)?.textContent.trim();
    const message = text("[role=alert]") ?? "";

    // The real control stays here, in its form and within reach of the controllers around it.
    const control = this.optionalPart("action");
    const action = control && {
      content: text(".Polaris-Frame-Toast__Action") ?? message,
      onAction: () => control.click(),
    };
    const onDismiss = (): void => {
      if (shown.signal.aborted) return;
      shown.end();
      this.report("dismissed");
      this.element.remove();
    };
    const options = { duration: this.durationValue, error: this.errorValue, action, onDismiss };
    this.#dismiss = presentToast(shown, message, options, () => toast);
  }
}
