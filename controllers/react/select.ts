import { all } from "../support/core/dom.ts";
import { keepEditsOnMorph } from "../support/forms/edits.ts";
import { Lifetime } from "../support/core/lifetime.ts";
import { FieldIslandController } from "./field.ts";
import { blankOf, optionsOf, selectionOf, watch, type Choice } from "./native-select.ts";
import type { SelectProps } from "./select-view.tsx";
import type { Props } from "./types.ts";

let nonce: string | undefined;

/** Gives the native select inside it the look of react-select. The `props` value goes to react-select. */
export default class ReactSelectController extends FieldIslandController<HTMLSelectElement> {
  static override component = (): Promise<unknown> => import("./select-view.tsx");

  #watched?: { select: HTMLSelectElement; lifetime: Lifetime };

  /** The page keeps the policy that it loaded with, while Turbo replaces the nonce in the meta tag on each visit. */
  static override afterLoad(): void {
    keepEditsOnMorph();
    const meta = document.querySelector<HTMLMetaElement>("meta[name=csp-nonce]");
    nonce = all(document, "head style").find((style) => style.nonce)?.nonce || meta?.nonce || meta?.content;
  }

  override connect(): void {
    super.connect();
    // Firefox sends no `focusout` when a focused input is moved, which would leave the menu open.
    const input = this.element.querySelector(".react-select__control--is-focused input");
    if (input !== document.activeElement) input?.dispatchEvent(new FocusEvent("focusout", { bubbles: true }));
    // A stream may replace the select alone.
    const observer = new MutationObserver(() => this.field !== (this.#watched?.select ?? null) && this.refresh());
    this.connection.own(observer).observe(this.element, { childList: true, subtree: true });
  }

  override disconnect(): void {
    super.disconnect();
    this.#watch(null);
  }

  override update(): void {
    if (!this.connection.signal.aborted) this.#watch(this.field);
    super.update();
  }

  override get props(): Props {
    const select = this.field;
    if (!select) throw new Error("it is missing its select: put a <select> inside it.");

    const blank = blankOf(select);
    const given = Object.entries(super.props).filter(([, value]) => value !== null);
    const defaults: SelectProps = {
      placeholder: blank?.label ?? "",
      isClearable: select.multiple || Boolean(blank && !blank.disabled),
    };
    const native: SelectProps = {
      options: optionsOf(select),
      value: selectionOf(select),
      isMulti: select.multiple,
      isDisabled: select.matches(":disabled"),
      isRtl: Boolean(select.closest("[dir]")?.matches("[dir=rtl]")),
      tabIndex: Number(select.dataset.polarisConcealed ?? select.tabIndex),
      name: undefined,
      nonce,
      aria: ariaOf(select),
      onChange: (picked) => this.#pick([picked ?? []].flat()),
    };
    return { ...defaults, ...Object.fromEntries(given), ...native };
  }

  protected get field(): HTMLSelectElement | null {
    return this.element.querySelector("select");
  }

  #watch(select: HTMLSelectElement | null): void {
    if (select === this.#watched?.select) return;
    this.#watched?.lifetime.end();
    this.#watched = select ? { select, lifetime: new Lifetime() } : undefined;
    if (this.#watched) watch(this.#watched.lifetime, this.#watched.select, () => this.refresh());
  }

  #pick(picked: Choice[]): void {
    const select = this.field!;
    const before = [...select.options].map(({ selected }) => selected);
    const elements = new Set(picked.map(({ element }) => element));

    if (select.multiple) for (const option of select.options) option.selected = elements.has(option);
    else select.selectedIndex = (picked[0]?.element ?? blankOf(select))?.index ?? -1;
    if (before.some((selected, index) => selected !== select.options[index]!.selected)) this.announceChange();
  }
}

/** What a screen reader would have said of the select, for the control that takes its place. */
function ariaOf(select: HTMLSelectElement): Record<string, string> {
  const labels = [...select.labels].map((label) => {
    const copy = label.cloneNode(true) as HTMLElement;
    for (const control of all(copy, "select, polaris-island")) control.remove();
    return copy.textContent.trim();
  });
  const own = ["label", "labelledby", "describedby", "invalid", "errormessage", "required"].flatMap((name) => {
    const value = select.getAttribute(`aria-${name}`);
    return value ? [[`aria-${name}`, value] as const] : [];
  });
  return {
    ...(labels.length > 0 && { "aria-label": labels.join(" ") }),
    ...(select.required && { "aria-required": "true" }),
    ...Object.fromEntries(own),
  };
}
