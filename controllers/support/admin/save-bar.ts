import { closest } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";
import { adminApi, type AdminOverlay } from "./app-bridge.ts";

/** How long a page that is being left gets to start its visit, before the bar comes back. */
const GRACE = 500;

const bars = new Set<AdminSaveBar>();

/** Clicks a control, which App Bridge would not allow for a link while a save bar shows. */
export function clickPastSaveBar(control: HTMLElement): void {
  if (control.matches("a[href]")) for (const bar of bars) bar.withdraw(0);
  control.click();
}

/**
 * The admin's save bar. While it shows, App Bridge cancels every click on a link, even a download, and keeps the
 * admin's address as it is. So it is withdrawn for a click or a visit, and its owner decides when to ask.
 */
export class AdminSaveBar {
  readonly #lifetime: Lifetime;
  readonly #find: () => AdminOverlay;
  #isWanted = false;
  #showing?: AdminOverlay;
  #withdrawal?: Lifetime;
  #isAbandoned = false;

  /** `guards` says whether leaving now would lose something. */
  constructor(lifetime: Lifetime, find: () => AdminOverlay, guards: () => boolean) {
    this.#lifetime = lifetime;
    this.#find = find;
    const capture = { capture: true };
    // These come just before the click, which App Bridge hears first.
    for (const name of ["mouseup", "keydown"]) {
      lifetime.listen(window, name, (event) => activatesLink(event) && this.withdraw(0), capture);
    }
    lifetime.listen(window, "click", (event) => guards() && this.#onClick(event), capture);
    lifetime.listen(
      document,
      "turbo:visit",
      ({ detail }: CustomEvent<{ url: string }>) => detail.url !== location.href && this.withdraw(),
    );
    lifetime.listen(document, "hide", (event) => this.#onHide(event), capture);
    bars.add(this);
    lifetime.onEnd(() => {
      bars.delete(this);
      this.#withdrawal?.end();
      this.toggle(false);
    });
  }

  /** Whether the merchant has just told the admin to leave the page, changes or not. */
  get isAbandoned(): boolean {
    return this.#isAbandoned;
  }

  toggle(isWanted: boolean): void {
    this.#isWanted = isWanted;
    this.#update();
  }

  /** Has the admin ask, and calls `leave` if the answer is yes. */
  ask(leave: () => void): void {
    const proceed = (): void => {
      if (this.#lifetime.signal.aborted) return;
      this.#abandon();
      leave();
    };
    this.#restore();
    adminApi("saveBar")!
      .leaveConfirmation()
      .then(proceed, () => {});
  }

  /** Hides it for a moment, and for as long as a visit takes. It comes back if the page stays. */
  withdraw(time = GRACE): void {
    if (!this.#isWanted) return;
    this.#withdrawal?.end();
    const withdrawal = (this.#withdrawal = new Lifetime());
    const check = (): void =>
      document.documentElement.ariaBusy === "true" ? withdrawal.after(GRACE, check) : this.#restore();
    withdrawal.after(time, check);
    this.#update();
  }

  #restore(): void {
    this.#withdrawal?.end();
    this.#withdrawal = undefined;
    this.#isAbandoned = false;
    this.#update();
  }

  /** The admin follows such a link itself, so the frame gets no visit to hold back, and no `beforeunload`. */
  #onClick(event: Event): void {
    const link = closest(
      event,
      "a:is([href^='shopify:']:not([target=_blank]), [href][target=_top], [href][target=_parent])",
    );
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.ask(() => link.click());
  }

  #onHide({ target }: Event): void {
    if (target === this.#showing && !this.#showing.showing) this.#abandon();
  }

  #abandon(): void {
    this.#isAbandoned = this.#isWanted;
    this.withdraw();
  }

  #update(): void {
    const [last, next] = [this.#showing, this.#isWanted && !this.#withdrawal ? this.#find() : undefined];
    if (last === next) return;
    this.#showing = next;
    if (last?.isConnected) void adminApi("saveBar")!.hide(last.id);
    else if (last) void hideRemoved(last);
    if (next) void adminApi("saveBar")!.show(next.id);
  }
}

function activatesLink(event: Event): boolean {
  return (!(event instanceof KeyboardEvent) || event.key === "Enter") && !!closest(event, "a[href]");
}

/** The admin hears only of an element in the document. A copy keeps its place, for Turbo's cache. */
async function hideRemoved(element: AdminOverlay): Promise<void> {
  element.replaceWith(element.cloneNode(true));
  document.body.append(element);
  try {
    await element.hide?.();
  } finally {
    element.remove();
  }
}
