import { PolarisController } from "./support/core/controller.ts";
import { opensFor } from "./support/core/reveal.ts";
import { all, closest, firstControl, isShown, setAttribute, tabbables } from "./support/core/dom.ts";
import { keepValue, LiveForm } from "./support/forms/live-form.ts";

const FILTER = "[data-polaris-filter]";
const PILL = "[data-polaris-pill]";
const CHOICE = "[data-polaris-add-filter]";
const TYPED = "textarea, input:not([type=checkbox], [type=radio], [type=hidden])";
const ROW_WITH_PILLS = [
  ["Polaris-Filters__FiltersWrapper", "WithAddButton"],
  ["Polaris-Filters__AddFilterActivator", "Multiple"],
] as const;

type Field = HTMLInputElement;

/** The form behind filters, index filters and legacy filters. The server says what is applied; this sends what changes. */
export class FiltersController extends PolarisController {
  static override targets = ["form", "query", "add"];
  static override values = { delay: { type: Number, default: 300 } };

  declare delayValue: number;

  #live!: LiveForm;
  /** Filters that the user has touched (true) or removed (false) since the server last had the whole state. */
  readonly #changed = new Map<string | undefined, boolean>();
  /** A sort order that was chosen by its direction, and so has no radio yet. */
  #sort?: HTMLButtonElement;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const form = this.part<HTMLFormElement>("form");
    this.#changed.clear();
    connection.on("formdata", (event) => this.#onFormData(event, form));
    this.#live = new LiveForm(connection, form);

    for (const name of ["input", "change", "compositionend"]) connection.on(name, (event) => this.#onEdit(event, form));
    connection.on("click", (event) => this.#onClick(event));
    connection.on("polaris-popover:closed", () => this.#sync());
    connection.on("turbo:before-morph-element", (event) => this.#keepInput(event, form));
    opensFor(connection, (target, need) => {
      if (need !== "rendered") target.closest(`${PILL}:not([data-disabled])`)?.removeAttribute("hidden");
    });
    connection.keepOnMorph((element, attribute) => attribute === "hidden" && element.matches(PILL));
    connection.afterMorph(() => {
      if (!this.#live.isBusy) {
        this.#changed.clear();
        this.#sort = undefined;
      }
      this.#sync();
    });
    this.#sync();
  }

  /** Removes every filter and the query. */
  clear(): void {
    for (const { dataset } of all(this.element, FILTER)) this.#changed.set(dataset.polarisFilter, false);
    const query = this.optionalPart<Field>("query");
    if (query) query.value = "";
    query?.dispatchEvent(new Event("input", { bubbles: true }));
    this.#live.submitAfter(0);
    this.#sync();
  }

  /** The fields of a filter that is not in use stay out of the URL, since some, like a slider, are never empty. */
  #isUsed(element: Element): boolean {
    const filter = element.closest<HTMLElement>(FILTER);
    return !filter || (this.#changed.get(filter.dataset.polarisFilter) ?? "applied" in filter.dataset);
  }

  #onFormData(event: Event, form: HTMLFormElement): void {
    const { target, formData } = event as FormDataEvent;
    if (target !== form) {
      if ((target as Element).matches("[data-polaris-saves-filters]"))
        for (const [name, value] of new FormData(form)) formData.append(name, value);
      return;
    }

    const unused = all<Field>(form, "[name]").filter((field) => !this.#isUsed(field));
    const entries = [...formData];
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries)
      if (value !== "" && !unused.some((field) => field.name === name)) formData.append(name, value);
    if (this.#sort) formData.set(this.#sort.name, this.#sort.value);
  }

  #onEdit(event: Event, form: HTMLFormElement): void {
    const field = event.target as Field;
    if (field.form !== form && field.closest("form") !== form) return;
    const typed = field.matches(TYPED);
    const filter = closest(event, FILTER);
    // A text field reports its change again on losing focus, which may be after its filter was removed.
    if (filter && !(typed && event.type === "change" && this.#live.keepsPage))
      this.#changed.set(filter.dataset.polarisFilter, true);
    if (field.name === this.#sort?.name) this.#sort = undefined;

    if (!typed) this.#live.submitAfter(0);
    else if (this.#live.keepsPage) this.#live.submitAfter(this.delayValue, field);
    else if (event.type === "change") this.#live.submitAfter(0);
  }

  #onClick(event: Event): void {
    const control = closest<HTMLButtonElement>(event, "button:not(:disabled)");
    const { polarisAddFilter, polarisRemoveFilter, polarisClearFilters, polarisSort } = control?.dataset ?? {};
    if (!control) return;
    if (polarisAddFilter) return this.#add(polarisAddFilter);

    if (polarisRemoveFilter) this.#remove(polarisRemoveFilter, control);
    else if (polarisSort) this.#sort = control;
    else if (polarisClearFilters) {
      this.clear();
      this.#moveFocusFrom(control);
    } else return;
    event.preventDefault();
    this.#live.submitAfter(0);
  }

  #add(key: string): void {
    const pill = this.#pill(key)!;
    pill.hidden = false;
    pill.scrollIntoView({ block: "nearest", inline: "nearest" });
    firstControl(pill)!.click();
    this.#sync();
  }

  #remove(key: string, control: HTMLElement): void {
    const popover = control.closest("[data-controller~=polaris-popover]");
    const activator = popover && this.element.contains(popover) ? firstControl(popover) : undefined;
    this.#changed.set(key, false);
    if (activator?.ariaExpanded === "true") activator.click();
    if (activator) activator.focus();
    else this.#moveFocusFrom(control);
    this.#sync();
  }

  #pill(key: string | undefined): HTMLElement | undefined {
    return all(this.element, PILL).find(({ dataset }) => dataset.polarisPill === key);
  }

  #keepInput({ target, detail }: CustomEvent, form: HTMLFormElement): void {
    const field = target as Field;
    const { newElement } = detail as { newElement?: Field };
    if (!newElement || field.form !== form || !field.matches("input, select, textarea")) return;
    const typing = field === document.activeElement && field.matches(TYPED);
    if (typing || (this.#live.isBusy && this.#isUsed(field))) keepValue(field, newElement);
  }

  #sync(): void {
    const focused = document.activeElement as HTMLElement;
    for (const pill of all(this.element, `${PILL}:not([data-disabled])`))
      pill.hidden = !("pinned" in pill.dataset || this.#isUsed(pill) || pill.querySelector(":popover-open"));

    const choices = all(this.element, CHOICE);
    const offered = new Set(all(this.element, `${PILL}[hidden]`).map(({ dataset }) => dataset.polarisPill));
    for (const choice of choices) choice.hidden = !offered.has(choice.dataset.polarisAddFilter);
    const add = this.optionalPart("add");
    if (add) {
      // A disabled pill is hidden, but the row keeps the layout that it has with it.
      const hasPills = this.element.querySelector(`${PILL}:is(:not([hidden]), [data-disabled][data-applied])`) !== null;
      setAttribute(add, "aria-disabled", add.matches(":disabled") || choices.every(({ hidden }) => hidden));
      for (const [name, variant] of ROW_WITH_PILLS) add.closest(`.${name}`)?.classList.toggle(name + variant, hasPills);
    }
    if (this.element.contains(focused) && focused.closest(`${PILL}[hidden]`)) this.#moveFocusFrom(focused);
  }

  /** Finds a place for focus, from a control that is about to go. */
  #moveFocusFrom(control: Element): void {
    const dialog = control.closest("dialog");
    const near = [this.optionalPart("add"), this.optionalPart("query"), ...tabbables(this.element)];
    if (dialog && this.element.contains(dialog)) dialog.focus();
    else near.find((other) => other && other !== control && isShown(other) && other.matches(":enabled"))?.focus();
  }
}
