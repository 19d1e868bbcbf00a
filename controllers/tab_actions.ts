import { PolarisController } from "./support/core/controller.ts";
import { writtenId } from "./support/core/copies.ts";
import { all, closest, setAttribute } from "./support/core/dom.ts";
import { addLayer } from "./support/overlays/layers.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { showPopoverOverlay } from "./support/overlays/popover-overlay.ts";

/** Opens the selected tab's menu. A tab list may hold only tabs, so the menu cannot be a popover around the tab. */
export class TabActionsController extends PolarisController {
  #shown?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    // Capturing sees the tab as it was before this click selects it.
    connection.on("click", (event) => this.#onActivate(event), { capture: true });
    connection.on("keydown", (event) => event.key === "ArrowDown" && this.#onActivate(event));
    connection.on("polaris-tabs:selected", () => this.#sync());
    connection.keepOnMorph(
      (element, attribute) => element.matches(":popover-open") && ["popover", "style"].includes(attribute),
    );
    connection.afterMorph(() => this.#sync());
    connection.onEnd(() => this.#shown?.end());
    this.#sync();
  }

  #menuOf(tab: Element): HTMLElement | undefined {
    return all(this.element, ":scope > [popover]").find((menu) => writtenId(menu) === `${writtenId(tab)}-actions`);
  }

  #onActivate(event: MouseEvent | KeyboardEvent): void {
    const tab = closest(event, "[role=tab][aria-selected=true]");
    const menu = tab && this.#menuOf(tab);
    if (!menu || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (this.#shown) this.#shown.end();
    else this.#show(tab, menu);
  }

  #show(tab: HTMLElement, menu: HTMLElement): void {
    const shown = (this.#shown = new Lifetime());
    const close = (): void => {
      if (menu.contains(document.activeElement)) tab.focus({ preventScroll: true });
      shown.end();
    };
    shown.onEnd(() => {
      this.#shown = undefined;
      this.#sync();
    });

    showPopoverOverlay(shown, menu, { anchor: tab, position: "below", alignment: "center" }, close);
    addLayer(shown, close);
    shown.listen(menu, "polaris-action-list:select", close);
    shown.listen(menu, "keydown", ({ key }) => key === "Tab" && close());
    shown.listen(document, "pointerdown", (event) => {
      if (!event.composedPath().some((node) => node === tab || node === menu)) close();
    });
    menu.querySelector<HTMLElement>("[role=menuitem]")?.focus({ preventScroll: true });
    this.#sync();
  }

  #sync(): void {
    for (const tab of all(this.element, ":scope > :first-child [role=tab]")) {
      const menu = tab.ariaSelected === "true" ? this.#menuOf(tab) : undefined;
      setAttribute(tab, "aria-haspopup", menu && "menu");
      setAttribute(tab, "aria-expanded", menu?.matches(":popover-open"));
    }
  }
}
