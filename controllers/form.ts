import { PolarisController } from "./support/core/controller.ts";
import { all } from "./support/core/dom.ts";
import { endCopiedBusyState, rewindOnBack } from "./support/forms/filter-history.ts";
import { Lifetime } from "./support/core/lifetime.ts";

const MARK = "data-polaris-submitting";
const LOADING = ["Polaris-Button--loading", "Polaris-Button--disabled"];
/** How long to wait for a new page. Nothing tells a page that the answer was a download. */
const PATIENCE = 10_000;

interface TurboSubmit {
  formSubmission: { submitter?: HTMLElement; isSafe: boolean };
  fetchResponse?: { redirected: boolean; contentType?: string };
}

export class FormController extends PolarisController<HTMLFormElement> {
  static override targets = ["spinner"];

  /** Lasts until the answer has arrived. */
  #sending?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    connection.on("turbo:submit-start", (event) => this.#onTurboSubmit(event as CustomEvent<TurboSubmit>));
    connection.on("submit", (event) => this.#keepTokenOutOfAddress(event));
    // By the time it reaches the window, Turbo or a script has taken over any submit that it wants.
    connection.listen(window, "submit", (event) => this.#onNativeSubmit(event));
    connection.listen(window, "pageshow", ({ persisted }: Partial<PageTransitionEvent>) => persisted && this.#end());
    connection.onEnd(() => this.#end());
    rewindOnBack(connection, this.element);
    endCopiedBusyState(this.element);
    this.#restoreButtons();
  }

  /** A button can send a post form by GET, as an export does, and an address is logged and shared. */
  #keepTokenOutOfAddress({ submitter }: SubmitEvent): void {
    const name = document.querySelector<HTMLMetaElement>("meta[name=csrf-param]")?.content;
    if (!name || submitter?.getAttribute("formmethod")?.toLowerCase() !== "get") return;
    const moment = new Lifetime();
    moment.listen(this.element, "formdata", (event) => event.formData.delete(name));
    moment.after(0, () => moment.end());
  }

  #onTurboSubmit({ target, detail }: CustomEvent<TurboSubmit>): void {
    if (target !== this.element) return;
    const { formSubmission } = detail;
    const sending = this.#start(formSubmission.submitter, formSubmission.isSafe);
    sending.listen(this.element, "turbo:submit-end", ({ detail: result }: CustomEvent<TurboSubmit>) => {
      if (result.formSubmission !== formSubmission) return;
      if (!result.fetchResponse?.redirected || !result.fetchResponse.contentType?.startsWith("text/html"))
        return sending.end();
      // The work is done, but the form stays on screen until the next page is drawn.
      for (const name of ["render", "frame-render", "frame-missing"])
        sending.listen(document, `turbo:${name}`, () => sending.end());
      sending.after(PATIENCE, () => sending.end());
    });
  }

  #onNativeSubmit({ target, defaultPrevented, submitter }: SubmitEvent): void {
    if (target !== this.element || defaultPrevented) return;
    const setting = (name: string): string | undefined =>
      (submitter?.getAttribute(`form${name}`) ?? this.element.getAttribute(name))?.toLowerCase();
    if (setting("method") === "dialog" || !/^(_self|_top|_parent|)$/.test(setting("target") ?? "")) return;
    const sending = this.#start(submitter, setting("method") !== "post");
    sending.after(PATIENCE, () => sending.end());
  }

  /** A search may be sent again at once, and so may a form that a script saves: the newer request wins. */
  #start(submitter: HTMLElement | null | undefined, repeatable: boolean): Lifetime {
    this.#end();
    const sending = (this.#sending = new Lifetime());
    const block = (event: SubmitEvent): void => {
      if (event.target !== this.element || !event.submitter || repeatable) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    sending.listen(window, "submit", block, { capture: true });

    // Turbo has disabled the button, and Enter does nothing in a form whose first button is disabled.
    if (repeatable) submitter?.removeAttribute("disabled");

    const button = submitter?.ariaHidden ? this.#buttons(".Polaris-Button--variantPrimary:enabled")[0] : submitter;
    if (button?.matches(".Polaris-Button")) this.#showLoading(button);
    const focused = button === document.activeElement;
    sending.onEnd(() => {
      this.#restoreButtons();
      // Turbo disables the button meanwhile, which takes focus from it.
      if (focused && document.activeElement === document.body) button?.focus({ preventScroll: true });
    });
    return sending;
  }

  #end(): void {
    this.#sending?.end();
  }

  #buttons(selector: string): HTMLButtonElement[] {
    return all<HTMLButtonElement>(document, selector).filter(
      ({ form, type }) => form === this.element && type === "submit",
    );
  }

  #showLoading(button: HTMLElement): void {
    button.setAttribute(MARK, "");
    button.ariaBusy = "true";
    button.classList.add(...LOADING);
    button.prepend(this.optionalPart<HTMLTemplateElement>("spinner")?.content.cloneNode(true) ?? "");
  }

  #restoreButtons(): void {
    for (const button of this.#buttons(`[${MARK}]`)) {
      for (const name of [MARK, "aria-busy", "disabled"]) button.removeAttribute(name);
      button.classList.remove(...LOADING);
      button.querySelector(".Polaris-Button__Spinner")?.remove();
    }
  }
}
