import { PolarisController } from "./support/core/controller.ts";
import { all, closest, isShown, setAttribute } from "./support/core/dom.ts";
import { labelOf, ListKeys } from "./support/lists/list-keys.ts";
import { fill, fold, searchable } from "./support/core/text.ts";
import { tipTruncatedText } from "./support/overlays/tip.ts";

const ITEM = ":is(.Polaris-ActionList__Item, [role=menuitem])";
const TOOLTIP_DELAY = 1000;

export class ActionListController extends PolarisController {
  static override targets = ["filter", "status", "tooltip"];

  readonly #keys = new ListKeys();

  override connect(): void {
    super.connect();
    const { connection } = this;
    connection.on("click", (event) => this.#blockDisabled(event), { capture: true });
    connection.on("click", (event) => this.#select(event));
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("focusin", (event) => this.#makeTabStop(closest(event, ITEM)));
    connection.on("input", (event) => this.#onFilterInput(event));
    connection.afterMorph(() => this.filter());
    if (this.optionalPart("tooltip")) tipTruncatedText(connection, () => this.optionalPart("tooltip"), TOOLTIP_DELAY);
    this.filter();
  }

  /** Shows the items whose label holds the search field's text. */
  filter(): void {
    const query = fold(this.#field?.value);
    if (this.#field) {
      for (const item of this.#items)
        item.closest("li")?.toggleAttribute("hidden", !searchable(labelOf(item)).includes(query));
      for (const section of all(this.element, ".Polaris-ActionList__Section"))
        section.hidden = !section.querySelector("li:not([hidden])");
    }

    const matches = this.#items.filter((item) => !item.hidden && !item.closest("li[hidden]"));
    this.#makeTabStop(matches.find((item) => item === document.activeElement) ?? matches[0]);
    const status = this.optionalPart("status");
    if (status) status.textContent = query && fill(status.dataset.message, { count: matches.length });
  }

  get #field(): HTMLInputElement | undefined {
    return this.optionalPart("filter");
  }

  get #items(): HTMLElement[] {
    return all(this.element, ITEM);
  }

  /** A disabled item can be focused, so that a screen reader finds it, but no listener hears its click. */
  #blockDisabled(event: Event): void {
    if (!closest(event, `${ITEM}[aria-disabled=true]`)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #select(event: Event): void {
    const item = closest(event, ITEM);
    const opensSubmenu = item?.hasAttribute("aria-expanded");
    if (item && !opensSubmenu) this.allows("select", { item });
  }

  #onFilterInput(event: Event): void {
    if (event.target === this.#field) this.filter();
  }

  #onKeydown(event: KeyboardEvent): void {
    const inField = event.target === this.#field;
    if (inField && event.key === "Enter") event.preventDefault();
    if (event.defaultPrevented || (inField && !/^Arrow(Up|Down)$/.test(event.key))) return;

    const current = closest(event, ITEM);
    const next = this.#keys.next(event, this.#items.filter(isShown), current);
    if (next) next.focus();
    else if (event.key === " " && current?.matches("a")) current.click();
    else return;
    event.preventDefault();
  }

  /** A menu is one tab stop. A plain list keeps one for each item. */
  #makeTabStop(stop: Element | null | undefined): void {
    if (!stop?.closest("[role=menu]")) return;
    for (const item of this.#items) setAttribute(item, "tabindex", item === stop ? 0 : -1);
  }
}
