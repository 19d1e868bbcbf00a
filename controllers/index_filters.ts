import { PolarisController } from "./support/core/controller.ts";
import { opensFor } from "./support/core/reveal.ts";
import { all, closest, isShown, setAttribute, tabbables } from "./support/core/dom.ts";
import { addLayer } from "./support/overlays/layers.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { isShortcut } from "./support/core/shortcuts.ts";

export type IndexFiltersMode = "DEFAULT" | "FILTERING" | "EDITING_COLUMNS";

export class IndexFiltersController extends PolarisController {
  static override targets = ["search", "views"];
  static override values = {
    mode: String,
    shortcuts: { type: Boolean, default: true },
    autofocus: { type: Boolean, default: true },
  };

  /** The mode that the server sent. The current one is the root's `data-mode`. */
  declare modeValue: IndexFiltersMode;
  declare shortcutsValue: boolean;
  declare autofocusValue: boolean;

  #editing?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    let served = this.modeValue;
    connection.on("click", (event) => {
      const mode = closest(event, "[data-polaris-mode]:not([aria-disabled=true])")?.dataset.polarisMode;
      if (mode) this.#switchTo(mode as IndexFiltersMode);
    });
    connection.on("turbo:submit-end", (event) => {
      const { success } = event.detail as { success?: boolean };
      // Focus can move only once the form's dialog has heard of the success too, and closed.
      if (success && closest(event, "[data-polaris-saves-filters]")) queueMicrotask(() => this.#switchTo("DEFAULT"));
    });
    connection.listen(document, "keydown", (event) => this.#onKeydown(event));
    opensFor(connection, (target) => target.closest(".Polaris-Filters") && this.filter());
    connection.keepOnMorph((element, attribute) => element === this.element && attribute === "data-mode");
    connection.afterMorph(() => {
      // A server may end filtering once nothing is filtered, which must not take the field from under the user.
      const isInUse = this.element.contains(document.activeElement?.closest(".Polaris-Filters") ?? null);
      if (served !== this.modeValue && !isInUse) this.element.dataset.mode = this.modeValue;
      served = this.modeValue;
      this.#sync();
    });
    connection.onEnd(() => this.#editing?.end());
    this.#sync();
  }

  get mode(): IndexFiltersMode {
    return this.element.dataset.mode as IndexFiltersMode;
  }

  filter(): void {
    this.#switchTo("FILTERING");
  }

  cancel(): void {
    const button = this.#shown("[data-polaris-mode=DEFAULT]");
    if (button) button.click();
    else this.#switchTo("DEFAULT");
  }

  #onKeydown(event: KeyboardEvent): void {
    const search = this.optionalPart("search");
    if (event.key !== "f" || !this.shortcutsValue || !isShortcut(event, this.element)) return;
    if (!search || !isShown(search) || search.matches(":disabled")) return;
    event.preventDefault();
    this.filter();
  }

  #switchTo(mode: IndexFiltersMode): void {
    if (mode === this.mode || !this.allows("mode", { mode })) return;
    this.element.dataset.mode = mode;
    this.#sync();

    const query = this.autofocusValue ? this.#shown("[data-polaris-filters-target=query]:enabled") : undefined;
    const next = query ?? this.#shown("[data-polaris-index-filters-target=search], [data-polaris-mode=DEFAULT]");
    (next ?? tabbables(this.element)[0])?.focus();
  }

  #shown(selector: string): HTMLElement | undefined {
    return all(this.element, selector).find(isShown);
  }

  #sync(): void {
    setAttribute(this.part("views"), "inert", this.mode === "EDITING_COLUMNS" ? "" : null);
    if (this.mode === "DEFAULT" || !this.shortcutsValue) return this.#editing?.end();
    if (this.#editing) return;
    this.#editing = new Lifetime();
    this.#editing.onEnd(() => (this.#editing = undefined));
    addLayer(this.#editing, () => this.cancel());
  }
}
