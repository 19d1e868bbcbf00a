import { all, setAttribute } from "../core/dom.ts";
import { fill } from "../core/text.ts";

/** The markup of the `selection_bar` partial: a selection's name, count, flag and bulk actions. */
export class SelectionBar {
  readonly #element: HTMLElement;
  readonly #name: string;
  readonly #form: string | undefined;

  /** A table or list has no bar when it is not selectable. */
  static within(root: Element): SelectionBar | undefined {
    const element = root.querySelector<HTMLElement>("[data-polaris-selection]");
    return element ? new SelectionBar(element) : undefined;
  }

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#name = element.dataset.polarisSelection!;
    this.#form = element.dataset.form;
    for (const button of this.#form ? all(element, "[type=submit]:not([form])") : []) {
      setAttribute(button, "form", this.#form);
    }
  }

  get hasEveryPage(): boolean {
    return this.#element.querySelector("[data-polaris-all-flag]:enabled") !== null;
  }

  /** A row that a stream sent alone does not know the name that it submits under. */
  enlist(box: HTMLInputElement): void {
    if (box.name === this.#name) return;
    box.name = this.#name;
    setAttribute(box, "form", this.#form);
  }

  owns(submitter: Element | null | undefined): boolean {
    return this.#element.contains(submitter ?? null);
  }

  show(count: number, everyPage: boolean, pageBoxes: HTMLElement[]): void {
    const bar = this.#element;
    const { dataset } = bar;
    const selecting = count > 0;
    const counted = selecting ? fill(dataset.count, { selectedItemsCount: count }) : "";
    write(bar.querySelector("[data-polaris-count]"), everyPage ? dataset.all : counted);
    write(bar.querySelector("[data-polaris-select-all] > span"), everyPage ? dataset.undo : dataset.offer);
    bar.querySelector("[data-polaris-all-flag]")?.toggleAttribute("disabled", !everyPage);
    if (selecting === "selecting" in dataset) return;

    // The bar covers the heading's checkbox with its own, so focus passes from one to the other.
    const focused = document.activeElement as HTMLElement;
    const losesFocus = selecting ? pageBoxes.includes(focused) : bar.contains(focused);
    bar.toggleAttribute("data-selecting", selecting);
    if (losesFocus) pageBoxes.find((box) => bar.contains(box) === selecting)?.focus({ preventScroll: true });
    for (const menu of all(bar, ":popover-open")) menu.hidePopover();
  }
}

/** Sets the three states of a checkbox that stands for others, and says whether any of them is selected. */
export function showBox(box: HTMLInputElement, count: number, total: number): boolean {
  box.checked = count > 0 && count === total;
  box.indeterminate = count > 0 && count < total;
  box.removeAttribute("data-polaris-mixed");
  return count > 0;
}

function write(element: Element | null, text = ""): void {
  if (element && element.textContent !== text) element.textContent = text;
}
