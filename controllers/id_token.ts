import { adminApi } from "./support/admin/app-bridge.ts";
import { idToken, takesToken } from "./support/admin/tokens.ts";
import { PolarisController } from "./support/core/controller.ts";
import { closest } from "./support/core/dom.ts";
import { download } from "./support/files/download.ts";

/** On the body: gets the ID token to the forms and downloads that the browser sends, which App Bridge leaves without. */
export class IdTokenController extends PolarisController {
  readonly #waiting = new WeakSet<Element>();
  #resubmitted?: HTMLFormElement;

  override connect(): void {
    super.connect();
    // What Turbo or a script takes has been cancelled by the time it reaches the window.
    this.connection.listen(window, "submit", (event) => this.#onSubmit(event));
    this.connection.listen(window, "click", (event) => this.#onClick(event));
  }

  #onSubmit(event: SubmitEvent): void {
    const { submitter } = event;
    const form = event.target as HTMLFormElement;
    const setting = (name: string): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
    const isOurs = setting("method").toLowerCase() !== "dialog" && takesToken(setting("action"));
    if (form === this.#resubmitted) {
      // A listener may have changed the address since the token was asked for.
      if (!isOurs) form.querySelector(":scope > [name=id_token][data-polaris-untracked]")?.remove();
    } else if (isOurs && event.isTrusted) {
      void this.#takeOver(event, form, async () => this.#resubmit(form, submitter, await idToken()));
    }
  }

  #resubmit(form: HTMLFormElement, submitter: HTMLElement | null, value: string): void {
    const field = Object.assign(document.createElement("input"), { type: "hidden", name: "id_token", value });
    field.toggleAttribute("data-polaris-untracked");
    form.append(field);
    this.#resubmitted = form;
    try {
      form.requestSubmit(submitter);
    } finally {
      this.#resubmitted = undefined;
      field.remove();
    }
  }

  #onClick(event: Event): void {
    const link = closest<HTMLAnchorElement>(event, "a[download][href]");
    if (link && takesToken(link.href)) void this.#takeOver(event, link, () => download(link));
  }

  async #takeOver(event: Event, source: HTMLElement, send: () => Promise<void>): Promise<void> {
    if (event.defaultPrevented || !this.element.contains(source)) return;
    event.preventDefault();
    if (this.#waiting.has(source)) return;
    this.#waiting.add(source);
    source.ariaBusy = "true";
    try {
      await send();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      const name = source instanceof HTMLAnchorElement ? `${source.ariaLabel ?? source.textContent.trim()}: ` : "";
      if (this.allows("fail", { source, error })) adminApi("toast")?.show(name + message, { isError: true });
    } finally {
      this.#waiting.delete(source);
      source.ariaBusy = null;
    }
  }
}
