import { PolarisController } from "./support/core/controller.ts";
import { closest } from "./support/core/dom.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { confirmation, type Confirm } from "./support/forms/confirmation.ts";

interface TurboWindow {
  Turbo?: { config?: { forms: { confirm?: Confirm } }; visit: (url: string, options: { action: string }) => void };
}

/** Asks Turbo's `data-turbo-confirm` questions in the modal that it shares its element with. */
export class ConfirmDialogController extends PolarisController {
  static override targets = ["message", "accept", "cancel"];

  /** Turbo submits a link through a form of its own, which has none of the link's other attributes. */
  #link: HTMLElement | null = null;
  #asking?: Lifetime;
  #accepted = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const confirm: Confirm = (...question) => this.#ask(...question);
    confirmation.ask = confirm;
    connection.onEnd(() => confirmation.ask === confirm && (confirmation.ask = undefined));
    // Turbo may load after this, but is there by the time that it submits anything.
    const install = (): void => {
      const forms = (window as TurboWindow).Turbo?.config?.forms;
      if (!forms || forms.confirm === confirm) return;
      const previous = forms.confirm;
      forms.confirm = confirm;
      connection.onEnd(() => forms.confirm === confirm && (forms.confirm = previous));
    };
    connection.listen(window, "submit", install, { capture: true });
    const noteLink = (event: Event): unknown => (this.#link = closest(event, "a[data-turbo-confirm]"));
    connection.listen(document, "click", noteLink, { capture: true });
    connection.on("turbo:before-morph-element", (event) => this.#asking && event.preventDefault());
    connection.onEnd(() => this.#asking?.end());
  }

  accept(): void {
    this.#accepted = true;
    this.#dialog.close();
  }

  get #dialog(): HTMLDialogElement {
    return this.part("accept").closest("dialog")!;
  }

  #ask(message: string, form: HTMLFormElement, submitter?: HTMLElement): Promise<boolean> {
    if (this.#asking) return Promise.resolve(false);
    const [dialog, accept, asking] = [this.#dialog, this.part("accept"), (this.#asking = new Lifetime())];
    const sources = [submitter, form.hidden ? this.#link : null, form];
    const option = (name: string): string | null | undefined =>
      sources
        .map((source) => source?.getAttribute(`data-polaris-confirm-${name}`))
        .find((value) => value !== null && value !== undefined);

    write(this.part("message"), message);
    write(dialog.querySelector("h2")!, option("title"));
    write(accept.lastElementChild as HTMLElement, option("label"));
    const method =
      new FormData(form, submitter?.matches("[type=submit]") ? submitter : null).getAll("_method").at(-1) ??
      form.getAttribute("method");
    const deletes = typeof method === "string" && method.toLowerCase() === "delete";
    accept.classList.toggle("Polaris-Button--toneCritical", (option("destructive") ?? String(deletes)) !== "false");

    this.#accepted = false;
    this.#postponeRefresh(asking);
    // In the markup, this attribute would log an error on every load of a page in another site's frame.
    const cancel = this.optionalPart("cancel");
    cancel?.toggleAttribute("autofocus", true);
    asking.onEnd(() => cancel?.removeAttribute("autofocus"));
    dialog.showModal();
    asking.listen(dialog, "close", () => dialog.open || asking.end());
    return new Promise((resolve) =>
      asking.onEnd(() => {
        this.#asking = undefined;
        resolve(this.#accepted);
      }),
    );
  }

  /** A broadcast refresh would make Turbo drop the submission that is waiting for its answer. */
  #postponeRefresh(asking: Lifetime): void {
    let isDue = false;
    asking.listen(document, "turbo:before-visit", (event) => {
      if ((event.detail as { url: string }).url.split("#")[0] !== location.href.split("#")[0]) return;
      event.preventDefault();
      isDue = true;
    });
    asking.onEnd(() => {
      if (!isDue || this.connection.signal.aborted) return;
      const visit = (): void => (window as TurboWindow).Turbo?.visit(location.href, { action: "replace" });
      const afterSuccess = ({ detail }: CustomEvent): unknown => (detail as { success: boolean }).success && visit();
      if (this.#accepted) this.connection.listen(document, "turbo:submit-end", afterSuccess, { once: true });
      else visit();
    });
  }
}

/** Puts text in an element, or without any, the words that it came with. */
function write(element: HTMLElement, text: string | null | undefined): void {
  element.dataset.usual ??= element.textContent;
  element.textContent = text || element.dataset.usual;
}
