import { PolarisController } from "./support/core/controller.ts";
import { opensFor } from "./support/core/reveal.ts";
import { closest, setAttribute, tabbables } from "./support/core/dom.ts";
import { wrapTab } from "./support/core/focus.ts";
import { addLayer } from "./support/overlays/layers.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { smallScreen } from "./support/core/small-screen.ts";

const RIBBON_HEIGHT = "--pc-frame-global-ribbon-height";

export class FrameController extends PolarisController {
  static override targets = ["navigation", "toggle", "ribbon"];
  static override values = { open: Boolean };

  declare openValue: boolean | undefined;

  /** Lasts as long as the drawer is open. */
  #shown?: Lifetime;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const opensNow = this.openValue && !connection.isPreview;
    this.openValue = undefined;

    connection.on("toggle", ({ target }) => target === this.#drawer && this.#sync(), { capture: true });
    connection.listen(smallScreen(), "change", () => this.closeNavigation());
    opensFor(
      connection,
      (target, need) => need !== "rendered" && this.#drawer?.contains(target) && this.openNavigation(),
    );
    connection.keepOnMorph((_, name) => name === "popover" || name === `data-${this.identifier}-open-value`);
    connection.afterMorph(() => this.#sync());
    connection.onEnd(() => this.#shown?.end());
    this.#makeRoomForRibbon();
    if (opensNow) this.openNavigation();
    this.#sync();
  }

  openNavigation(): void {
    if (smallScreen().matches) this.#drawer?.togglePopover(true);
    this.#sync();
  }

  closeNavigation(): void {
    this.#drawer?.togglePopover(false);
    this.#sync();
  }

  get #drawer(): HTMLElement | undefined {
    return this.optionalPart("navigation");
  }

  /** Toasts keep clear of the ribbon too, wherever they are, so its height goes on the root. */
  #makeRoomForRibbon(): void {
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() =>
      style.setProperty(RIBBON_HEIGHT, `${this.optionalPart("ribbon")?.offsetHeight ?? 0}px`),
    );
    const watch = (): void => this.parts("ribbon").forEach((ribbon) => observer.observe(ribbon));
    watch();
    this.connection.own(observer);
    this.connection.afterMorph(watch);
    this.connection.onEnd(() => style.removeProperty(RIBBON_HEIGHT));
  }

  /** The popover's state is the truth. While it is open, it is a modal dialog. */
  #sync(): void {
    const drawer = this.#drawer;
    const open = drawer?.matches(":popover-open") ?? false;
    const toggle = this.optionalPart("toggle");

    for (const child of this.element.children) child.toggleAttribute("inert", open && child !== drawer);
    if (toggle) setAttribute(toggle, "aria-expanded", open);
    if (drawer) {
      if (!open) setAttribute(drawer, "popover", "manual");
      setAttribute(drawer, "role", open ? "dialog" : null);
      setAttribute(drawer, "aria-modal", open || null);
      setAttribute(drawer, "aria-label", open ? drawer.dataset.label : null);
    }

    if (open && !this.#shown) this.#takeFocus(drawer!);
    if (open || !this.#shown) return;
    this.#shown.end();
    toggle?.focus();
    this.report("closed");
  }

  #takeFocus(drawer: HTMLElement): void {
    const shown = (this.#shown = new Lifetime());
    shown.onEnd(() => (this.#shown = undefined));
    addLayer(shown, () => this.closeNavigation());
    shown.listen(document, "click", (event) => {
      // A click on the backdrop passes through the inert page, to the frame or to something around it.
      if ((event.target as Node).contains(this.element)) this.closeNavigation();
    });
    shown.listen(this.element, "click", (event) => {
      if (closest(event, "a[href]") && !event.defaultPrevented) this.closeNavigation();
    });
    wrapTab(shown, drawer);
    tabbables(drawer)[0]?.focus();
    this.report("opened");
  }
}
