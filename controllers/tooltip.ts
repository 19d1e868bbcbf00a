import { PolarisController } from "./support/core/controller.ts";
import { firstControl, overlayOf, setAttribute } from "./support/core/dom.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { connectOnUse } from "./support/overlays/deferred.ts";
import type { Position } from "./support/overlays/position.ts";
import { focusAsksForTip, showTip, tipsAreWarm, watchInput } from "./support/overlays/tip.ts";

export class TooltipController extends PolarisController {
  static override afterLoad = (): void => {
    connectOnUse();
    watchInput();
  };
  static override targets = ["overlay"];
  static override values = {
    active: Boolean,
    delay: Number,
    persist: Boolean,
    position: { type: String, default: "above" },
  };

  declare activeValue: boolean | undefined;
  declare delayValue: number;
  declare persistValue: boolean;
  declare positionValue: Position;

  #waiting?: Lifetime;
  #shown?: Lifetime;
  #pinned = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const showsNow = this.activeValue && !connection.isPreview;
    this.activeValue = undefined;
    this.#describe();

    connection.on("pointerenter", () => this.#onHover());
    connection.on("pointerleave", () => this.#pinned || this.#hasKeyboardFocus || this.hide());
    connection.on("pointerdown", () => (this.#pinned = this.persistValue && !this.#pinned));
    connection.on("focusin", (event) => this.#holds(event.target) && focusAsksForTip(event) && this.show());
    connection.on("focusout", () => this.hide());
    // The tip would cover what its content opens, and take the Escape that is meant for that.
    connection.on("polaris-popover:opened", () => this.hide());
    connection.keepOnMorph(
      (element, attribute) =>
        attribute === `data-${this.identifier}-active-value` || this.#isPlaced(element, attribute),
    );
    connection.afterMorph(() => this.#describe());
    connection.onEnd(() => this.hide());

    if (showsNow) this.show();
    this.#pinned = Boolean(showsNow && this.persistValue);
  }

  show(): void {
    this.#waiting?.end();
    if (this.#shown || this.element.querySelector(":popover-open, :modal")) return;

    const overlay = this.part("overlay");
    const first = this.element.firstElementChild!;
    const shown = (this.#shown = new Lifetime());
    shown.onEnd(() => {
      this.#shown = undefined;
      this.#pinned = false;
      this.report("closed");
    });
    showTip(shown, overlay, first === overlay ? this.element : first, this.positionValue);
    this.report("opened");
  }

  hide(): void {
    this.#waiting?.end();
    this.#shown?.end();
  }

  get #hasKeyboardFocus(): boolean {
    return this.element.matches(":focus-visible, :has(:focus-visible)");
  }

  #onHover(): void {
    this.#waiting?.end();
    if (this.delayValue === 0 || tipsAreWarm()) return this.show();
    this.#waiting = new Lifetime();
    this.#waiting.after(this.delayValue, () => this.show());
  }

  /** False for what is inside a popover or a modal that the content opens. */
  #holds(target: EventTarget | null): boolean {
    return overlayOf(target as Element) === overlayOf(this.element);
  }

  #isPlaced(element: HTMLElement, attribute: string): boolean {
    const placed = this.#shown && (attribute === "style" || attribute === "class");
    return Boolean(placed) && [element, element.parentElement].includes(this.part("overlay"));
  }

  #describe(): void {
    const { id } = this.part("overlay").querySelector("[role=tooltip]")!;
    const control = firstControl(this.element) ?? this.element;
    const described = new Set(control.getAttribute("aria-describedby")?.split(" ")).add(id);
    setAttribute(control, "aria-describedby", [...described].join(" "));
    if (control === this.element) setAttribute(control, "tabindex", 0);
  }
}
