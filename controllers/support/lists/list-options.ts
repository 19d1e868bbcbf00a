import { all, setAttribute } from "../core/dom.ts";
import { choiceOf, valueOf, type Choice } from "./list-value.ts";
import { fill, fold, searchable } from "../core/text.ts";

const OPTION = "[role=option]";
const MARK = ".Polaris-Listbox__Mark";
const LABEL = ".Polaris-Listbox__Label";

export const isAction = (option: Element): boolean => option.hasAttribute("data-listbox-option-action");
export const isEnabled = (option: Element): boolean => option.ariaDisabled !== "true";

/** Draws a list's options: which match the query, which of those are laid out, and which are selected. */
export class ListOptions {
  /** The options and actions that go with the query, in order. */
  matches: HTMLElement[] = [];
  /** How many matches are laid out. Layout is what makes a long list slow, so the others wait for a scroll or a key. */
  limit = Infinity;
  #labels = new WeakMap<Element, string>();

  /** Forgets the labels, after something else has changed the markup. */
  forget(): void {
    this.#labels = new WeakMap();
  }

  /** The one option that this text names. Two with the same label leave the choice to the person. */
  named(text: string): HTMLElement | undefined {
    const [first, second] = this.#withLabel(text);
    return second ? undefined : first;
  }

  /** The match that the text most likely means. */
  best(text: string): HTMLElement | undefined {
    const options = this.matches.filter((option) => !isAction(option) && isEnabled(option));
    const [typed, folded] = [spelling(text).toLowerCase(), fold(text)];
    // Leaving an accent out is haste, but nobody types one by chance.
    const asTyped =
      typed === folded
        ? undefined
        : (options.find((option) => spelling(choiceOf(option).label).toLowerCase().includes(typed)) ??
          this.matches.find((option) => option.hasAttribute("data-polaris-create")));
    return this.#withLabel(text).find(isEnabled) ?? asTyped ?? this.#alike(text).find(isEnabled) ?? options[0];
  }

  filter(list: HTMLElement, query: string, choices: Choice[]): void {
    // The server has filtered a remote list, and may match on more than labels.
    const remote = list.closest("[data-polaris-url], [data-polaris-unfiltered]");
    if (!remote) addMissing(list, choices);
    const wanted = remote ? "" : fold(query);
    this.matches = all(list, OPTION).filter((option) =>
      isAction(option) ? !option.hasAttribute("data-idle") : !wanted || this.#labelOf(option).includes(wanted),
    );

    const create = list.querySelector<HTMLElement>("[data-polaris-create]");
    const value = query.trim();
    if (!create || !value || list.ariaBusy === "true" || this.#withLabel(value)[0]) return;
    if (sameLabel(choices, value, ({ label }) => label)[0]) return;
    create.dataset.listboxOptionValue = value;
    create.querySelector(LABEL)!.textContent = fill(create.dataset.polarisCreate, { value });
    this.matches.push(create);
  }

  paint(list: HTMLElement, choices: Choice[]): void {
    const { matches, limit } = this;
    const values = new Set(choices.map(({ value }) => value));
    const partial = matches.length > limit;
    let position = 0;
    let group: Element | null = null;

    for (const option of all(list, OPTION)) {
      const shown = position < limit && option === matches[position];
      if (option.hidden === shown) option.hidden = !shown;
      if (shown) {
        position++;
        option.toggleAttribute("data-first", option.parentElement !== group);
        group = option.parentElement;
        setAttribute(option, "aria-posinset", partial ? position : null);
        setAttribute(option, "aria-setsize", partial ? matches.length : null);
      }
      if (isAction(option)) continue;
      const selected = values.has(valueOf(option));
      setAttribute(option, "aria-selected", selected);
      if (selected && !option.querySelector(MARK))
        option.querySelector(".Polaris-Listbox-TextOption__Content")?.append(sample(list).querySelector(MARK)!);
    }
    for (const section of all(list, "[data-polaris-listbox-section-item]"))
      section.hidden = !section.querySelector(`${OPTION}:not([hidden]), [data-polaris-loading]`);
  }

  #withLabel(text: string): HTMLElement[] {
    return sameLabel(this.#alike(text), text, (option) => choiceOf(option).label);
  }

  /** The options whose whole label differs from the text by no more than `fold` takes away. */
  #alike(text: string): HTMLElement[] {
    const wanted = fold(text);
    return this.matches.filter((option) => !isAction(option) && this.#labelOf(option).split("\n").includes(wanted));
  }

  #labelOf(option: Element): string {
    let label = this.#labels.get(option);
    if (label === undefined) this.#labels.set(option, (label = searchable(choiceOf(option).label)));
    return label;
  }
}

const spelling = (text: string): string => text.normalize().replace(/\s+/g, " ").trim();

/** The items with exactly this label, or where there is none, those with it in another case. Accents always count. */
function sameLabel<Item>(items: Item[], text: string, labelOf: (item: Item) => string): Item[] {
  const wanted = spelling(text);
  const close = items.filter((item) => spelling(labelOf(item)).toLowerCase() === wanted.toLowerCase());
  const exact = close.filter((item) => spelling(labelOf(item)) === wanted);
  return exact[0] ? exact : close;
}

/** A new, selected option, from the template that follows the list. */
function sample(list: Element): HTMLElement {
  const { content } = list.nextElementSibling as HTMLTemplateElement;
  return document.importNode(content.firstElementChild as HTMLElement, true);
}

/** A created value becomes an option, so that it can be deselected and found again. */
function addMissing(list: Element, choices: Choice[]): void {
  const create = list.querySelector("[data-polaris-create]");
  if (!create) return;
  const known = new Set(all(list, `${OPTION}:not([data-listbox-option-action])`).map(valueOf));
  for (const { value, label } of choices) {
    if (known.has(value)) continue;
    const option = sample(list);
    option.dataset.listboxOptionValue = value;
    option.querySelector(LABEL)!.textContent = label;
    list.querySelector("[data-polaris-end]")!.before(option);
  }
}
