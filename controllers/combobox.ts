import { PolarisController } from "./support/core/controller.ts";
import { setAttribute } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { changeValue } from "./support/forms/field.ts";
import { isAction } from "./support/lists/list-options.ts";
import { ListPopup } from "./support/lists/list-popup.ts";

/** A text field with suggestions. It takes any text, and a chosen option fills in its label. */
export class ComboboxController extends PolarisController {
  static override afterLoad = keepEditsOnMorph;

  #popup!: ListPopup;
  #filling = false;

  override connect(): void {
    super.connect();
    const popup = (this.#popup = new ListPopup(this, this.connection, {
      onChoose: ({ label }, option) => (isAction(option) ? popup.close() : this.#accept(label)),
    }));
    const { core } = popup;
    core.render();
    this.connection.on("input", ({ target }) => {
      if (target !== core.control || this.#filling) return;
      // The text no longer stands for the option that filled it in.
      if (!core.value.isMultiple) core.value.set([]);
      if (target === document.activeElement) popup.search(this.#input.value);
    });
    this.connection.on("focusout", () => (core.query = ""));
    // The browser's own suggestions would cover the list, but with them off for good it would not restore the text.
    for (const [verb, setting] of [
      ["opened", "off"],
      ["closed", this.#input.getAttribute("autocomplete")],
    ])
      this.connection.on(`${this.identifier}:${verb}`, () => setAttribute(this.#input, "autocomplete", setting));
  }

  open(): void {
    this.#popup.open();
  }

  close(): void {
    this.#popup.close();
  }

  get #input(): HTMLInputElement {
    return this.#popup.core.control as HTMLInputElement;
  }

  #accept(label: string): void {
    const { core } = this.#popup;
    const text = core.value.isMultiple ? "" : label;
    core.query = "";
    if (core.value.isMultiple) core.render();
    else this.close();
    this.#filling = true;
    changeValue(this.#input, text);
    this.#filling = false;
  }
}
