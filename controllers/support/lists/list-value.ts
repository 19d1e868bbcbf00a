import type { Connection } from "../core/connection.ts";
import { all, setAttribute } from "../core/dom.ts";
import { isEdited } from "../forms/edits.ts";
import { afterReset, announceChange } from "../forms/field.ts";
import { labelOf } from "./list-keys.ts";

export interface Choice {
  value: string;
  label: string;
}

const SELECT = ".Polaris-Listbox__Select";

export const valueOf = (option: Element): string => option.getAttribute("data-listbox-option-value") ?? "";
export const choiceOf = (option: Element): Choice => ({
  value: valueOf(option),
  label: labelOf(option).replace(/\s+/g, " ").trim(),
});

const read = (options: Iterable<HTMLOptionElement>): Choice[] =>
  [...options].filter(({ value }) => value).map(({ value, text }) => ({ value, label: text }));
const served = (root: Element): Choice[] => read(all<HTMLOptionElement>(root, `${SELECT} [selected]`));

/** The native `<select>` behind a list. It holds the chosen values, so it is what submits, validates and resets. */
export class ListValue {
  readonly #root: HTMLElement;

  /** `onChange` runs whenever the values may have changed, by whatever means. */
  constructor(connection: Connection, root: HTMLElement, onChange: (reset?: boolean) => void) {
    this.#root = root;
    // Turbo's copy of a page can keep a deselected default of a multiple select, so the choices travel as text too.
    const cached = this.select?.dataset.choices;
    if (cached) this.#write(JSON.parse(cached) as Choice[]);
    else adoptSelected(root);

    connection.on("change", ({ target }) => target === this.select && onChange());
    connection.listen(window, "pageshow", () => onChange());
    afterReset(
      connection,
      () => this.select ?? undefined,
      () => onChange(true),
    );

    // Unsent choices outlive a morph, even those that the server has no option for.
    let afterMorph: Choice[] | undefined;
    connection.beforeMorph((incoming) => {
      adoptSelected(incoming);
      afterMorph = this.select && isEdited(this.select) ? this.choices : served(incoming);
    });
    connection.afterMorph(() => {
      if (afterMorph) this.#write(afterMorph);
      afterMorph = undefined;
      onChange();
    });
  }

  get select(): HTMLSelectElement | null {
    return this.#root.querySelector(SELECT);
  }

  get choices(): Choice[] {
    return read(this.select?.selectedOptions ?? []);
  }

  get isMultiple(): boolean {
    return Boolean(this.select?.multiple);
  }

  get isDisabled(): boolean {
    return Boolean(this.select?.matches(":disabled"));
  }

  /** Makes it the only choice, or where several are allowed, adds or removes it. */
  toggle(choice: Choice): void {
    const { choices } = this;
    const others = choices.filter(({ value }) => value !== choice.value);
    if (this.isMultiple) this.set(others.length < choices.length ? others : [...others, choice]);
    else this.set([choice]);
  }

  /** A change by the user, which fires `input` and `change` if it makes a difference. */
  set(choices: Choice[]): void {
    const before = JSON.stringify(this.choices);
    this.#write(choices);
    if (JSON.stringify(this.choices) !== before) announceChange(this.select!);
  }

  /** Hands the select's place over to the list, and notes the choices for Turbo's cache. */
  sync(): void {
    const { select } = this;
    if (!select) return;
    setAttribute(select, "aria-hidden", true);
    setAttribute(select, "aria-labelledby", null);
    setAttribute(select, "aria-label", null);
    setAttribute(select, "tabindex", -1);
    setAttribute(select, "data-choices", JSON.stringify(this.choices));
  }

  #write(choices: Choice[]): void {
    const { select } = this;
    if (!select) return;
    const options = new Map([...select.options].map((option) => [option.value, option]));
    select.selectedIndex = -1;
    if (choices.length === 0 && options.has("")) select.value = "";
    for (const { value, label } of choices) {
      const option = options.get(value) ?? new Option(label, value);
      // Several values submit in the order in which they were chosen.
      if (select.multiple || !option.parentNode) select.append(option);
      option.selected = true;
    }
  }
}

/** Options given as markup are unknown to the partial that renders the select. */
function adoptSelected(root: Element): void {
  if (served(root).length > 0) return;
  for (const option of all(root, "[aria-selected=true][data-listbox-option-value]")) {
    const { value, label } = choiceOf(option);
    root.querySelector(SELECT)?.append(new Option(label, value, true, true));
  }
}
