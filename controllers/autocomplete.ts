import { PolarisController } from "./support/core/controller.ts";
import { closest } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { isEnabled } from "./support/lists/list-options.ts";
import { ListPopup } from "./support/lists/list-popup.ts";
import { choiceOf, type Choice } from "./support/lists/list-value.ts";
import { fill } from "./support/core/text.ts";

/** A text field that only searches. The values are in a select, and show as its text or as tags. */
export class AutocompleteController extends PolarisController {
  static override targets = ["tags", "template", "removed"];
  static override afterLoad = keepEditsOnMorph;

  #popup!: ListPopup;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const popup = (this.#popup = new ListPopup(this, connection, {
      onChoose: () => this.#afterChoice(),
      onChange: () => this.#showChoices(),
    }));
    this.#showChoices();
    popup.core.render();

    connection.on("input", (event) => this.#onInput(event));
    connection.on("change", (event) => event.target === this.#input && event.stopPropagation());
    connection.on("keydown", (event) => this.#onKeydown(event));
    // A field keeps its focus while the person is in another window.
    connection.on("focusout", () => document.activeElement !== this.#input && this.#settle());
    connection.on("click", (event) => {
      const tag = closest(event, ".Polaris-Tag__Button")?.closest<HTMLElement>("[data-value]");
      if (tag) this.#remove(popup.core.value.choices.find(({ value }) => value === tag.dataset.value));
    });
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

  #onInput(event: Event): void {
    if (event.target !== this.#input) return;
    // Searching does not change the form.
    event.stopPropagation();
    const { value } = this.#popup.core;
    const text = this.#input.value;
    this.#popup.search(text);
    if (!text.trim() && !value.isMultiple) value.set([]);
  }

  #onKeydown({ key, target, repeat, isComposing, defaultPrevented }: KeyboardEvent): void {
    const { value } = this.#popup.core;
    if (target !== this.#input || isComposing || defaultPrevented) return;
    if (key === "Enter" && !this.#popup.isOpen) this.#settle();
    if (key === "Backspace" && !repeat && value.isMultiple && !this.#input.value) this.#remove(value.choices.at(-1));
  }

  #afterChoice(): void {
    const { core } = this.#popup;
    if (!core.value.isMultiple) this.close();
    else if (core.query) this.#popup.search("");
    core.query = "";
    this.#showChoices();
  }

  /** Text that names an option chooses it. Any other gives way to what the form will submit. */
  #settle(): void {
    const { core } = this.#popup;
    if (!core.query) return;
    const named = !core.value.isMultiple && core.options.named(core.query);
    core.query = "";
    if (named && isEnabled(named) && choiceOf(named).value !== core.value.choices[0]?.value) core.choose(named);
    this.#showChoices();
  }

  #remove(choice: Choice | undefined): void {
    if (!choice) return;
    this.#popup.focus();
    this.#popup.core.value.toggle(choice);
    const status = this.optionalPart("removed");
    if (status) status.textContent = fill(status.dataset.message, { ...choice });
  }

  #showChoices(): void {
    const { query, value } = this.#popup.core;
    const { choices, isMultiple } = value;
    const text = query || (isMultiple ? "" : (choices[0]?.label ?? ""));
    if (this.#input.value !== text) this.#input.value = text;
    this.element.querySelector(".Polaris-TextField__ClearButton")?.toggleAttribute("hidden", !text);
    if (!isMultiple) return;

    const tags = this.part("tags");
    const present = new Map([...tags.children].map((tag) => [(tag as HTMLElement).dataset.value, tag]));
    if (String([...present.keys()]) !== String(choices.map(({ value }) => value)))
      tags.replaceChildren(...choices.map((choice) => present.get(choice.value) ?? this.#tagFor(choice)));
  }

  #tagFor({ value, label }: Choice): HTMLElement {
    const { content } = this.part<HTMLTemplateElement>("template");
    const tag = document.importNode(content.firstElementChild as HTMLElement, true);
    const text = tag.querySelector<HTMLElement>(".Polaris-Tag__Text")!;
    const button = tag.querySelector("button")!;
    tag.dataset.value = value;
    text.textContent = text.title = label;
    button.ariaLabel = fill(button.ariaLabel ?? "", { label });
    return tag;
  }
}
