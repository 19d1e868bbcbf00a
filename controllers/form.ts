import { PolarisController } from "./support/core/controller.ts";
import { revealErrors } from "./support/forms/errors.ts";
import { all } from "./support/core/dom.ts";
import { endCopiedBusyState, rewindOnBack } from "./support/forms/filter-history.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import type { Submission } from "./support/forms/submission.ts";
import { followSubmissions } from "./support/forms/submissions.ts";
import { refocus } from "./support/forms/submitter-focus.ts";

const MARK = "data-polaris-submitting";
const LOADING = ["Polaris-Button--loading", "Polaris-Button--disabled"];

export class FormController extends PolarisController<HTMLFormElement> {
  static override afterLoad = revealErrors;
  static override targets = ["spinner"];

  #submission?: Submission;
  /** Lasts until its answer is on the page. */
  #sending?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    connection.on("submit", (event) => this.#keepTokenOutOfAddress(event));
    followSubmissions(connection, {
      allows: (submission) => this.#allows(submission),
      start: (submission) => submission.form === this.element && !submission.opensElsewhere && this.#start(submission),
      // After a redirect the work is done, but the form stays on screen until the next page is drawn.
      answer: (submission) => submission === this.#submission && !submission.response?.redirected && this.#end(),
      end: (submission) => submission === this.#submission && this.#end(),
    });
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

  /** A search may be sent again at once, and so may a form that a script saves. A save need not wait for a preview. */
  #allows({ form, submitter, isSave, opensElsewhere }: Submission): boolean {
    const current = this.#submission;
    if (!current || form !== this.element) return true;
    return current.isSafe || !submitter || opensElsewhere || (isSave && !current.isSave);
  }

  #start(submission: Submission): void {
    this.#end();
    const { submitter, isSafe } = (this.#submission = submission);
    const sending = (this.#sending = new Lifetime());

    // Turbo has disabled the button, and Enter does nothing in a form whose first button is disabled.
    if (isSafe) submitter?.removeAttribute("disabled");

    const button = submitter?.ariaHidden ? this.#buttons(".Polaris-Button--variantPrimary:enabled")[0] : submitter;
    if (button?.matches(".Polaris-Button")) this.#showLoading(button);
    if (button && button === document.activeElement) refocus(sending, button);
    // Runs first, as the last to be added: a disabled button takes no focus.
    sending.onEnd(() => this.#restoreButtons());
  }

  #end(): void {
    this.#submission = undefined;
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
