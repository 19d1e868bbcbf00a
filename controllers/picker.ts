import { PolarisController } from "./support/core/controller.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { ListPopup } from "./support/lists/list-popup.ts";

/** A button that shows what is chosen, and opens a list that can be searched. */
export class PickerController extends PolarisController {
  static override targets = ["text"];
  static override afterLoad = keepEditsOnMorph;

  #popup!: ListPopup;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const popup = (this.#popup = new ListPopup(this, connection, {
      onChoose: () => (core.value.isMultiple ? this.#clearSearch() : popup.close()),
      onClose: () => this.#clearSearch(),
      onRender: () => this.#showChoices(),
    }));
    const { core } = popup;
    this.#clearSearch();

    connection.on("click", ({ target }) => popup.activator.contains(target as Node) && popup.open());
    connection.on("keydown", (event) => {
      if (event.key === "Enter" && event.target === core.control) event.preventDefault();
    });
    for (const name of ["input", "change"]) {
      connection.on(name, (event) => {
        if (event.target !== core.control) return;
        // Searching does not change the form.
        event.stopPropagation();
        if (name === "input" && popup.isOpen) popup.search((core.control as HTMLInputElement).value);
      });
    }
  }

  open(): void {
    this.#popup.open();
  }

  close(): void {
    this.#popup.close();
  }

  #clearSearch(): void {
    const { core, isOpen } = this.#popup;
    if (core.control instanceof HTMLInputElement) core.control.value = "";
    if (isOpen && core.query) this.#popup.search("");
    core.query = "";
    core.render();
  }

  #showChoices(): void {
    const text = this.part("text");
    const labels = this.#popup.core.value.choices.map(({ label }) => label).join(", ");
    const shown = labels || (text.dataset.placeholder ?? "");
    if (text.textContent !== shown) text.textContent = shown;
    text.classList.toggle("Polaris-Text--subdued", !labels);
  }
}
