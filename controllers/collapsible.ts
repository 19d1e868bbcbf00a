import { PolarisController } from "./support/core/controller.ts";
import { canFindHidden, opensFor } from "./support/core/reveal.ts";
import { revealErrors, revealRenderedErrors } from "./support/forms/errors.ts";
import { all, closest, setAttribute } from "./support/core/dom.ts";
import { returnFocus } from "./support/core/focus.ts";
import { boxOf } from "./support/core/geometry.ts";

const CLOSED = "Polaris-Collapsible--isFullyClosed";

export class CollapsibleController extends PolarisController {
  static override afterLoad = revealErrors;
  static override targets = ["panel"];
  /** `open` is what the server last sent. What the user has made of it is in the panel's class. */
  static override values = { open: Boolean, animateIn: Boolean };

  declare openValue: boolean;
  declare animateInValue: boolean | undefined;

  #isOpen = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const panel = this.#panel;
    this.#isOpen = !panel.classList.contains(CLOSED) && !panel.inert;
    this.#settle();

    connection.listen(
      document,
      "click",
      (event) => this.#isTrigger(closest(event, "[aria-controls]")) && this.toggle(event),
    );
    opensFor(connection, (target) => this.#openAround(target));
    revealRenderedErrors(connection, panel);
    // Collapsibles do not hide each other, so each opens for its own invalid fields.
    connection.on("invalid", ({ target }) => this.#openAround(target as Node), { capture: true });
    connection.on("beforematch", ({ target }) => {
      this.#openAround(target as Node);
      // The browser shows the panel after this event, even if opening was vetoed.
      connection.after(0, () => this.#isOpen || this.#settle());
    });
    this.#surviveMorphs();

    if (this.animateInValue && this.#isOpen && !connection.isPreview) void this.#slide(0);
    this.animateInValue = undefined;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  open(): void {
    this.#change(true);
  }

  close(): void {
    this.#change(false);
  }

  toggle(event?: Event): void {
    // A button may both name the panel and carry this action.
    if (event?.defaultPrevented) return;
    if (event?.type === "click" && !closest(event, "input, label")) event.preventDefault();
    this.#change(!this.#isOpen);
  }

  get #panel(): HTMLElement {
    return this.part("panel");
  }

  get #triggers(): HTMLElement[] {
    return all(document, `[aria-controls~="${CSS.escape(this.#panel.id)}"]`);
  }

  get #dimension(): "width" | "height" {
    return this.#panel.matches(".Polaris-Collapsible--inline") ? "width" : "height";
  }

  #isTrigger(element: Element | null): boolean {
    return Boolean(element?.getAttribute("aria-controls")?.split(" ").includes(this.#panel.id));
  }

  /** At once, because the browser is about to scroll to it. */
  #openAround(target: Node): void {
    if (!this.#panel.contains(target)) return;
    this.open();
    for (const slide of this.#panel.getAnimations()) slide.finish();
  }

  #change(open: boolean): void {
    if (open === this.#isOpen || !this.allows(open ? "open" : "close")) return;
    const panel = this.#panel;
    const size = boxOf(panel)[this.#dimension];
    if (!open && panel.contains(document.activeElement)) returnFocus(this.#triggers[0] ?? null);
    this.#isOpen = open;
    this.#markTriggers();
    void this.#slide(size).then((arrived) => arrived && this.report(open ? "opened" : "closed"));
  }

  /** Moves from a size to the one that suits its state. False if another change overtook it. */
  async #slide(from: number): Promise<boolean> {
    const [panel, dimension] = [this.#panel, this.#dimension];
    for (const slide of panel.getAnimations()) slide.cancel();
    panel.classList.remove(CLOSED);
    panel.hidden = false;
    panel.inert = !this.#isOpen;

    const to = this.#isOpen ? boxOf(panel)[dimension] : 0;
    const { transitionDuration, transitionDelay, transitionTimingFunction: easing } = getComputedStyle(panel);
    const [duration, delay] = [transitionDuration, transitionDelay].map((time) => parseFloat(time) * 1000);
    const frames = [from, to].map((size) => ({
      [dimension === "width" ? "maxWidth" : "maxHeight"]: `${size}px`,
      overflow: "hidden",
    }));
    const slide = panel.animate(frames, { duration, delay, easing, fill: "backwards" });
    const arrived = await slide.finished.then(Boolean, () => false);
    if (!arrived || this.connection.signal.aborted) return false;
    this.#settle();
    return true;
  }

  #surviveMorphs(): void {
    const { connection } = this;
    const attribute = `data-${this.identifier}-open-value`;
    connection.beforeMorph((incoming) => {
      const sent = incoming.getAttribute(attribute) === "true";
      if (sent !== this.openValue) this.#isOpen = sent;
    });
    connection.keepOnMorph((_, name) => name === `data-${this.identifier}-animate-in-value`);
    const settle = connection.batched(() => this.#settle());
    connection.listen(document, "turbo:morph-element", ({ target }) => {
      if (target === this.element || this.#isTrigger(target as Element)) settle();
    });
  }

  #settle(): void {
    const panel = this.#panel;
    panel.classList.toggle(CLOSED, !this.#isOpen);
    if (canFindHidden()) setAttribute(panel, "hidden", this.#isOpen ? null : "until-found");
    panel.inert = false;
    this.#markTriggers();
  }

  #markTriggers(): void {
    for (const trigger of this.#triggers) setAttribute(trigger, "aria-expanded", this.#isOpen);
  }
}
