import { PolarisController } from "./support/core/controller.ts";
import { all, closest, tabbables } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { changeValue } from "./support/forms/field.ts";
import { addLayer } from "./support/overlays/layers.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { fill } from "./support/core/text.ts";

const TYPING_PAUSE = 200;

/** The search of a top bar. Its menus are popovers. */
export class TopBarController extends PolarisController {
  static override targets = ["input", "results", "status"];
  static override afterLoad = keepEditsOnMorph;

  /** Lasts as long as the results show. */
  #shown?: Lifetime;
  #typing?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const input = this.#input;
    const results = this.optionalPart("results");
    // `data-open` is the first state only: a page restored by Back starts closed.
    this.#toggle("open" in (results?.dataset ?? {}));
    delete results?.dataset.open;

    connection.on("input", (event) => event.target === this.#input && this.#search());
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("click", (event) => this.#onClick(event));
    connection.on("focusout", ({ relatedTarget }) => {
      if (relatedTarget && !this.element.contains(relatedTarget as Node)) this.dismiss();
    });
    connection.on("turbo:frame-load", () => this.#announce());
    connection.keepOnMorph((_, name) => name === "data-open");
    connection.afterMorph(() => this.#toggle(!!this.#shown));
    connection.onEnd(() => [this.#shown, this.#typing].forEach((lifetime) => lifetime?.end()));
    if (input.autofocus && !connection.isPreview) input.focus();
  }

  clear(): void {
    this.#input.focus();
    changeValue(this.#input, "");
  }

  dismiss(): void {
    if (!this.#shown) return;
    if (this.part("results").contains(document.activeElement)) this.#input.focus();
    this.#toggle(false);
    this.report("dismissed");
  }

  get #input(): HTMLInputElement {
    return this.part("input");
  }

  get #query(): string {
    return this.#input.value.trim();
  }

  #search(): void {
    const query = this.#query;
    const form = this.#input.closest<HTMLFormElement>(".Polaris-TopBar-SearchField[data-turbo-frame]");
    this.#toggle(!!query);
    this.#typing?.end();
    (this.#typing = new Lifetime()).after(TYPING_PAUSE, () => {
      this.report("search", { query });
      if (query && form) form.requestSubmit();
      else this.#announce();
    });
  }

  #onKeydown(event: KeyboardEvent): void {
    const results = this.optionalPart("results");
    if (!results || event.target !== this.#input || event.key !== "ArrowDown" || event.isComposing) return;
    event.preventDefault();
    if (this.#query) this.#toggle(true);
    if (this.#shown) tabbables(results)[0]?.focus();
  }

  #onClick(event: MouseEvent): void {
    if (event.target === this.#input && this.#query) this.#toggle(true);
    else if (closest(event, ".Polaris-TopBar-Search :is(a, .Polaris-ActionList__Item)")) this.dismiss();
  }

  #toggle(show: boolean): void {
    const results = this.optionalPart("results");
    results?.classList.toggle("Polaris-TopBar-Search--visible", show);
    if (!show || !results) return this.#shown?.end();
    if (this.#shown) return;

    const shown = (this.#shown = new Lifetime());
    shown.onEnd(() => (this.#shown = undefined));
    addLayer(shown, () => this.dismiss());
  }

  #announce(): void {
    const status = this.optionalPart("status");
    if (!status) return;
    const count = all(this.part("results"), "a, button").length;
    status.textContent = this.#shown ? fill(status.dataset.message, { count }) : "";
  }
}
