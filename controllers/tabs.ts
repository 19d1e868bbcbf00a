import { PolarisController } from "./support/core/controller.ts";
import { writtenId } from "./support/core/copies.ts";
import { canFindHidden, type Need, opensFor } from "./support/core/reveal.ts";
import { revealErrors, revealRenderedErrors } from "./support/forms/errors.ts";
import { all, closest, isShown, setAttribute } from "./support/core/dom.ts";
import { watchOverflow } from "./support/navigation/overflow.ts";
import { isRtl, readingKey } from "./support/core/geometry.ts";

const TAB = "[role=tab]";
/** Polaris keeps this much of the row free, for its padding and the button that adds a view. */
const RESERVED = 48;

export class TabsController extends PolarisController {
  static override afterLoad = revealErrors;
  static override targets = ["bar"];
  static override values = { legacy: Boolean, selected: String };

  declare legacyValue: boolean;
  /** The id of the tab that the server selected. */
  declare selectedValue: string;

  #selectedId?: string;
  #fit?: () => void;

  override connect(): void {
    super.connect();
    const { connection, legacyValue: legacy } = this;
    let served = this.selectedValue;
    const selected = this.#tabs.find((tab) => tab.ariaSelected === "true");
    this.#selectedId = selected && writtenId(selected);
    this.#sync();

    connection.on("click", (event) => this.#onClick(event));
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("focusin", (event) => this.#makeTabStop(this.#tabOf(event)));
    connection.on("focusout", () => this.#makeTabStop());
    connection.listen(document, "turbo:frame-load", ({ target }) => this.#followFrame(target as Element));
    opensFor(connection, (target, need) => this.#selectAround(target, need));
    revealRenderedErrors(connection, this.element);
    connection.on("beforematch", ({ target }) => {
      this.#selectAround(target as Element);
      // The browser shows the panel after this event, even if the selection was vetoed.
      connection.after(0, () => this.#sync());
    });
    connection.keepOnMorph((element, attribute) => attribute === "hidden" && this.#panels.includes(element));
    connection.afterMorph(() => {
      // The user's choice lasts until the server makes another, or takes that tab away.
      if (served !== this.selectedValue || !this.#selected) this.#selectedId = this.selectedValue;
      served = this.selectedValue;
      this.#sync();
    });

    this.#fit = watchOverflow(connection, {
      bar: () => this.part("bar"),
      gap: legacy ? 0 : 4,
      room: (bar) => (this.#scroller ? Infinity : bar.offsetWidth - (legacy ? 0 : RESERVED)),
      stays: (item) => item.dataset.polarisOverflowItem === this.#selectedId,
    });
    this.#reveal();
  }

  /** Selects a tab by its position or id: `select(1)`, or an action with `data-polaris-tabs-tab-param`. */
  select(which: number | string | { params: { tab: number | string } }): void {
    const key = typeof which === "object" ? which.params.tab : which;
    const tab = this.#tabs.find((tab, index) => [index, tab.id, writtenId(tab)].includes(key));
    if (!tab) throw new Error(`${this.identifier} has no tab "${key}".`);

    const detail = { id: writtenId(tab), index: this.#tabs.indexOf(tab) };
    if (tab === this.#selected || !this.allows("select", detail)) return;
    this.#selectedId = detail.id;
    this.#sync();
    this.#fit?.();
    this.#reveal();
    this.report("selected", detail);
  }

  get #tabs(): HTMLElement[] {
    return all(this.part("bar"), TAB);
  }

  get #selected(): HTMLElement | undefined {
    return this.#tabs.find((tab) => writtenId(tab) === this.#selectedId);
  }

  get #panels(): HTMLElement[] {
    return all(this.element, ":scope > [role=tabpanel]");
  }

  /** On small screens the row scrolls, and no tab moves to the menu. */
  get #scroller(): Element | undefined {
    const wrapper = this.part("bar").firstElementChild!;
    return getComputedStyle(wrapper).overflowX === "auto" ? wrapper : undefined;
  }

  #tabOf(event: Event): HTMLElement | undefined {
    const control = closest(event, `${TAB}, [data-polaris-overflow-copy]`);
    return this.#tabs.find((tab) => tab === control || writtenId(tab) === control?.dataset.polarisOverflowCopy);
  }

  /** A link leaves the selection to the page or frame that it loads. */
  #onClick(event: MouseEvent): void {
    const tab = this.#tabOf(event);
    if (!tab || tab.matches("a")) return;
    this.select(tab.id);
    if (event.isTrusted) tab.focus();
  }

  #onKeydown(event: KeyboardEvent): void {
    const tabs = this.#tabs.filter((tab) => isShown(tab) && !tab.matches(":disabled"));
    const index = tabs.indexOf(event.target as HTMLElement);
    if (index < 0 || event.altKey || event.ctrlKey || event.metaKey) return;

    const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[readingKey(event)];
    if (next !== undefined) tabs.at(next)!.focus();
    else if (event.key === " " && tabs[index]!.matches("a")) tabs[index].click();
    else return;
    event.preventDefault();
  }

  /** A disabled tab opens only for a field that would otherwise keep its form from being sent. */
  #selectAround(target: Element, need?: Need): void {
    const panel = this.#panels.find((panel) => panel.hidden && panel.contains(target));
    const tab = panel && (this.#tabFor(panel) ?? (need === "invalid" && this.#tabFor(panel, "*")));
    if (tab) this.select(tab.id);
  }

  #tabFor(panel: Element, selector = ":not(:disabled, [aria-disabled=true])"): HTMLElement | undefined {
    return this.#tabs.find((tab) => tab.getAttribute("aria-controls") === panel.id && tab.matches(selector));
  }

  #followFrame(frame: Element): void {
    const tab = this.#tabs.find((tab) => (tab as HTMLAnchorElement).href === frame.getAttribute("src"));
    if (tab && !frame.contains(tab)) this.select(tab.id);
  }

  #sync(): void {
    const selected = this.#selected;
    for (const tab of this.#tabs) {
      setAttribute(tab, "aria-selected", tab === selected);
      tab.classList.toggle(
        this.legacyValue ? "Polaris-LegacyTabs__Tab--selected" : "Polaris-Tabs__Tab--active",
        tab === selected,
      );
    }
    for (const panel of this.#panels) {
      const isHidden = panel.id !== selected?.getAttribute("aria-controls");
      const isFindable = isHidden && canFindHidden() && !!this.#tabFor(panel);
      setAttribute(panel, "hidden", isFindable ? "until-found" : isHidden ? "" : null);
      // That hides only what it holds, so the empty panel would still be announced, and be a tab stop.
      setAttribute(panel, "aria-hidden", isFindable || null);
      if (panel.hasAttribute("tabindex")) setAttribute(panel, "tabindex", isFindable ? -1 : 0);
      if (!isHidden) setAttribute(panel, "aria-labelledby", selected?.id);
    }
    this.#makeTabStop(this.#tabs.find((tab) => tab === document.activeElement));
  }

  #makeTabStop(focused?: HTMLElement): void {
    const tabs = this.#tabs;
    const stop = [focused, this.#selected, ...tabs].find((tab) => tab?.matches(":not(:disabled)"));
    for (const tab of tabs) setAttribute(tab, "tabindex", tab === stop ? 0 : -1);
  }

  #reveal(): void {
    const [scroller, tab] = [this.#scroller, this.#selected];
    if (!scroller || !tab) return;
    const start = ({ offsetLeft, offsetWidth }: HTMLElement): number => offsetLeft + (isRtl(tab) ? offsetWidth : 0);
    scroller.scrollLeft = start(tab) - start(this.#tabs[0]!);
  }
}
