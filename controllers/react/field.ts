import { all, setAttribute } from "../support/core/dom.ts";
import { afterReset, announceChange } from "../support/forms/field.ts";
import { ReactController } from "./controller.ts";
import type { Registry } from "./types.ts";

const CONCEALED = "data-polaris-concealed";
/** Marks the field's parent. A `:has()` in its place would be tried on every element of the page. */
const CONCEALS = "data-polaris-conceals";

/** An island that is the look of a native form field. The field stays beside it, and stays the truth. */
export abstract class FieldIslandController<
  Field extends HTMLInputElement | HTMLSelectElement,
> extends ReactController {
  /** Renders once, however many changes a task makes. */
  protected refresh!: () => void;

  protected abstract get field(): Field | null;

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.refresh = connection.batched(() => this.update());

    for (const verb of ["mounted", "unmounted"]) connection.on(`${this.identifier}:${verb}`, () => this.#conceal());
    for (const name of ["input", "change"]) {
      connection.on(name, (event) => event.target === this.field && this.refresh(), { capture: true });
    }
    // The field takes focus from its label, and from the browser when it is invalid.
    connection.on("focusin", ({ target }) => {
      if (target === this.field && this.field?.hasAttribute(CONCEALED)) this.container.querySelector("input")?.focus();
    });
    afterReset(
      connection,
      () => this.field ?? undefined,
      () => this.update(),
    );
    connection.listen(window, "pageshow", this.refresh);
    connection.keepOnMorph(
      (element, name) =>
        name === CONCEALS || (element.hasAttribute(CONCEALED) && [CONCEALED, "tabindex", "aria-hidden"].includes(name)),
    );

    const observer = connection.own(new MutationObserver(this.refresh));
    for (const fieldset of all(document, "fieldset").filter((candidate) => candidate.contains(this.element))) {
      observer.observe(fieldset, { attributeFilter: ["disabled"] });
    }
  }

  override disconnect(): void {
    super.disconnect();
    this.#conceal(false);
  }

  override update(): void {
    super.update();
    this.#conceal();
  }

  /** Markup without a mount target gets one, with a tag that a morph pairs with nothing else. */
  protected override get container(): Element {
    const container = this.optionalPart("mount") ?? this.#addContainer();
    setAttribute(container, `data-${this.identifier}-target`, "mount");
    // A listener that is added twice counts once.
    for (const name of ["input", "change"]) container.addEventListener(name, keepInside);
    container.addEventListener("turbo:before-morph-element", refuseRemoval);
    return container;
  }

  /** The app's wrapper is for the app's own components. */
  protected override get registry(): Registry {
    return { components: {} };
  }

  /** Tells the form of a person's change, as the field itself would. */
  protected announceChange(): void {
    announceChange(this.field!);
    this.update();
  }

  /** The attribute holds the field's own tabindex, so that a cached copy of the page can be put right too. */
  #conceal(concealed = this.optionalPart("mount")?.dataset.polarisIsland === "mounted"): void {
    const { field } = this;
    if (!field || field.hasAttribute(CONCEALED) === concealed) return;

    const tabindex = concealed ? "-1" : field.getAttribute(CONCEALED) || null;
    if (concealed && field === document.activeElement) this.container.querySelector("input")?.focus();
    setAttribute(field, CONCEALED, concealed ? (field.getAttribute("tabindex") ?? "") : null);
    field.parentElement?.toggleAttribute(CONCEALS, concealed);
    setAttribute(field, "tabindex", tabindex);
    setAttribute(field, "aria-hidden", concealed || null);
  }

  /** It goes where the field shows: before any help text, and outside a label, which would take its clicks. */
  #addContainer(): Element {
    const container = document.createElement("polaris-island");
    const shown = this.field?.closest("label, .Polaris-Select") ?? this.field;
    if (shown && this.element.contains(shown.parentElement)) shown.after(container);
    else this.element.append(container);
    return container;
  }
}

/** React's own inputs are only the look, so a form must not hear them. */
function keepInside(event: Event): void {
  if (!(event.target as Element).hasAttribute("name")) event.stopPropagation();
}

function refuseRemoval(event: Event): void {
  const { newElement } = (event as CustomEvent).detail as { newElement?: Element };
  if (event.target === event.currentTarget && !newElement) event.preventDefault();
}
