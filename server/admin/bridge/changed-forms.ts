import type { SaveBar } from "../protocol.ts";
import { controlOf } from "./controls.ts";

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/**
 * Follows forms with `data-save-bar`. It compares only the field that an event comes from, with its starting value.
 * A field that has had neither focus nor `beforeinput` counts as having started empty.
 */
export class ChangedForms {
  readonly #started = new Map<Field, string>();
  readonly #changed = new Set<Field>();
  readonly #save = this.#button((form) => form.requestSubmit());
  readonly #discard = this.#button((form) => form.reset());

  constructor(onChange: () => void) {
    const onField = (types: string[], listener: (field: Field) => void): void => {
      for (const type of types) {
        document.addEventListener(type, ({ target }) => {
          if (!(target as Field).form?.hasAttribute("data-save-bar")) return;
          listener(target as Field);
          onChange();
        });
      }
    };
    onField(["focusin", "beforeinput"], (field) => {
      if (!this.#started.has(field)) this.#started.set(field, valueOf(field));
    });
    onField(["input", "change"], (field) => {
      this.#changed[(this.#started.get(field) ?? "") === valueOf(field) ? "delete" : "add"](field);
    });

    // A form counts as saved once it is sent, whatever the answer.
    for (const type of ["submit", "reset"]) {
      document.addEventListener(type, ({ target }) => {
        for (const fields of [this.#started, this.#changed])
          for (const field of fields.keys()) if (field.form === target) fields.delete(field);
        onChange();
      });
    }
  }

  get saveBar(): SaveBar | null {
    const form = this.#form;
    if (!form) return null;
    const discardConfirmation = form.hasAttribute("data-discard-confirmation");
    return { save: controlOf(this.#save), discard: controlOf(this.#discard), discardConfirmation };
  }

  resetAll(): void {
    for (const form of document.querySelectorAll<HTMLFormElement>("form[data-save-bar]")) form.reset();
  }

  get #form(): HTMLFormElement | null | undefined {
    return [...this.#changed].find((field) => field.isConnected)?.form;
  }

  #button(act: (form: HTMLFormElement) => void): HTMLElement {
    const button = document.createElement("button");
    button.addEventListener("click", () => this.#form && act(this.#form));
    return button;
  }
}

function valueOf(field: Field): string {
  if (field instanceof HTMLSelectElement) return JSON.stringify([...field.selectedOptions].map(({ value }) => value));
  return ["checkbox", "radio"].includes(field.type) ? String((field as HTMLInputElement).checked) : field.value;
}
