import { PolarisController } from "./support/core/controller.ts";
import { opensFor, watchHidingPlaces } from "./support/core/reveal.ts";
import { all, firstControl, isInFrame, isShown, setAttribute, tabbables } from "./support/core/dom.ts";
import { boxOf } from "./support/core/geometry.ts";
import { connectOnUse } from "./support/overlays/deferred.ts";
import { addLayer, onPressOutside } from "./support/overlays/layers.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { showPopoverOverlay } from "./support/overlays/popover-overlay.ts";
import type { Alignment, Position } from "./support/overlays/position.ts";

export type PopoverCloseReason = "action" | "activator" | "click" | "escape" | "focusout" | "scrollout" | "select";

export class PopoverController extends PolarisController {
  static override afterLoad(): void {
    watchHidingPlaces();
    connectOnUse();
  }

  static override targets = ["overlay"];
  static override values = {
    active: Boolean,
    position: { type: String, default: "below" },
    alignment: { type: String, default: "center" },
    autofocus: { type: String, default: "container" },
    preferInput: { type: Boolean, default: true },
    returnFocus: { type: Boolean, default: true },
  };

  declare activeValue: boolean | undefined;
  declare positionValue: Position;
  declare alignmentValue: Alignment;
  declare autofocusValue: "container" | "first-node" | "none";
  declare preferInputValue: boolean;
  declare returnFocusValue: boolean;

  /** Lasts as long as the overlay is shown. */
  #shown?: Lifetime;
  #leavesFocus = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const opensNow = this.activeValue || this.#overlay.matches(":popover-open");
    // `active` is the first state only: a page restored by Back starts closed.
    this.activeValue = undefined;
    this.#sync();

    connection.on("click", (event) => this.#onClick(event));
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("toggle", (event) => this.#onNativeToggle(event), { capture: true });
    opensFor(connection, (target, need) => {
      if (this.isOpen || need === "rendered" || !this.optionalPart("overlay")?.contains(target)) return;
      this.#activator.scrollIntoView({ block: "nearest" });
      this.open();
    });
    connection.keepOnMorph(
      (_, attribute) => attribute === "popover" || attribute === `data-${this.identifier}-active-value`,
    );
    connection.afterMorph(() => this.#resume());
    connection.onEnd(() => this.#shown?.end());
    if (!opensNow || connection.isPreview) return;
    // Taking focus from another that started open would close that one.
    this.#leavesFocus = document.activeElement?.closest(":popover-open")?.contains(this.element) === false;
    this.open();
    this.#leavesFocus = false;
  }

  get isOpen(): boolean {
    return this.#shown !== undefined;
  }

  open(): void {
    if (this.isOpen || !this.allows("open")) return;
    this.#show();
    const overlay = this.#overlay;
    // `scrollIntoView` would move the page too.
    const active = overlay.querySelector(".Polaris-ActionList--active");
    const pane = active?.closest(".Polaris-Popover__Pane");
    const zoom = overlay.currentCSSZoom || 1;
    if (active && pane) pane.scrollTop += boxOf(active, zoom).bottom - boxOf(pane, zoom).bottom;

    const container =
      overlay.querySelector<HTMLElement>("[data-polaris-menu]") ?? overlay.querySelector<HTMLElement>("[tabindex]");
    const first = this.autofocusValue === "first-node" ? (tabbables(overlay)[0] ?? this.#menuItems[0]) : undefined;
    if (this.autofocusValue !== "none" && !this.#leavesFocus) (first ?? container)?.focus({ preventScroll: true });
    this.report("opened");
  }

  close(): void {
    this.#close("action");
  }

  toggle(): void {
    if (this.isOpen) this.#close("activator");
    else this.open();
  }

  get #overlay(): HTMLElement {
    return this.part("overlay");
  }

  get #activator(): HTMLElement {
    return firstControl(this.element) ?? (this.element.firstElementChild as HTMLElement);
  }

  get #menuItems(): HTMLElement[] {
    return all(this.#overlay, "[data-polaris-menu] :is(input, .Polaris-ActionList__Item, [role=menuitem])").filter(
      isShown,
    );
  }

  #onClick(event: MouseEvent): void {
    const activator = this.#activator;
    if (!activator.contains(event.target as Node)) return;
    if (activator.ariaDisabled === "true") return event.preventDefault();
    if (activator.matches("input, textarea")) return this.open();

    event.preventDefault();
    this.toggle();
    const byKeyboard = event.detail === 0;
    if (byKeyboard && this.autofocusValue !== "none") this.#menuItems[0]?.focus();
  }

  #onKeydown(event: KeyboardEvent): void {
    const arrow = ["ArrowDown", "ArrowUp"].indexOf(event.key);
    if (arrow < 0 || event.target !== this.#activator || !this.#overlay.querySelector("[data-polaris-menu]")) return;

    event.preventDefault();
    this.open();
    this.#menuItems.at(-arrow)?.focus();
  }

  /** Any button with a `popovertarget`, or a script, may open or close the overlay without the controller. */
  #onNativeToggle({ target }: Event): void {
    if (target !== this.optionalPart("overlay")) return;
    const overlay = this.#overlay;
    if (overlay.matches(":popover-open")) this.open();
    else this.#close("action");
    overlay.togglePopover(this.isOpen);
  }

  #show(): void {
    const shown = (this.#shown = new Lifetime());
    const overlay = this.#overlay;
    const first = this.element.firstElementChild!;
    const anchor = (this.preferInputValue && first.querySelector("input")) || first;
    shown.onEnd(() => {
      this.#shown = undefined;
      this.#sync();
    });

    showPopoverOverlay(shown, overlay, { anchor, position: this.positionValue, alignment: this.alignmentValue }, () =>
      this.#close("scrollout"),
    );
    addLayer(shown, () => this.#close("escape"));
    onPressOutside(shown, this.element, () => this.#close("click"));
    this.#closeWhenFocusLeaves(shown);
    shown.listen(
      document,
      "beforetoggle",
      (event) => {
        // An overlay around this one takes it along when it hides.
        if (event.target !== overlay && (event.target as Element).contains(overlay)) shown.end();
      },
      { capture: true },
    );
    shown.listen(overlay, "polaris-action-list:select", (event) => {
      if (!event.defaultPrevented && (event.target as Element).closest("[popover]") === overlay) this.#close("select");
    });
    this.#sync();
  }

  #closeWhenFocusLeaves(shown: Lifetime): void {
    let tabbing = false;
    shown.listen(this.element, "keydown", (event) => (tabbing = event.key === "Tab"));
    shown.listen(this.element, "keyup", () => (tabbing = false));
    shown.listen(this.element, "focusout", ({ target, relatedTarget }) => {
      // Without a related target, focus has left the document: by Tab, or for a file picker or another window.
      const inMenu = (target as Element).closest("[role=menu]")?.closest("[popover]") === this.optionalPart("overlay");
      const staysIn = tabbing && inMenu ? this.#overlay : this.element;
      const leave = (next: EventTarget | null): unknown => staysIn.contains(next as Node) || this.#close("focusout");
      if (relatedTarget) leave(relatedTarget);
      else if (tabbing) shown.after(0, () => leave(isInFrame() ? document.activeElement : null));
    });
    // Focus that comes back from a frame in the overlay was never seen to leave it.
    shown.listen(window, "blur", () => (tabbing = false));
    shown.listen(window, "focus", () =>
      shown.after(0, () => {
        const focused = document.activeElement;
        if (focused !== document.body && !this.element.contains(focused)) this.#close("focusout");
      }),
    );
  }

  #close(reason: PopoverCloseReason): void {
    if (!this.isOpen || !this.allows("close", { reason })) return;
    const returnsFocus =
      reason !== "focusout" && this.returnFocusValue && this.#overlay.contains(document.activeElement);
    this.#shown?.end();
    if (returnsFocus) this.#activator.focus({ preventScroll: reason !== "escape" });
    this.report("closed", { reason });
  }

  /** A morph may have replaced the activator or the overlay, and has reset their classes and styles. */
  #resume(): void {
    if (!this.#shown) return this.#sync();
    // Showing it again would put it over the modal that it has opened.
    if (this.#overlay.querySelector(":modal")) return this.#close("focusout");
    const focused = document.activeElement as HTMLElement | null;
    this.#shown.end();
    this.#show();
    focused?.focus({ preventScroll: true });
  }

  #sync(): void {
    const overlay = this.optionalPart("overlay");
    if (!overlay) return;
    const activator = this.#activator;
    const menu = overlay.querySelector("[role=menu]");

    setAttribute(overlay, "popover", "manual");
    setAttribute(activator, "aria-controls", overlay.id || null);
    setAttribute(activator, "aria-expanded", this.isOpen);
    setAttribute(activator, "data-state", this.isOpen ? "open" : "closed");
    if (menu?.closest("[popover]") !== overlay) return;
    activator.ariaHasPopup ??= "menu";
    menu.ariaLabel ??= activator.ariaLabel ?? activator.textContent.trim();
  }
}
