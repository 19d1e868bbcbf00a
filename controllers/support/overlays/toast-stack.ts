import { all } from "../core/dom.ts";
import { returnFocus } from "../core/focus.ts";
import { Lifetime } from "../core/lifetime.ts";

const REGION = "Polaris-Frame-ToastManager";
const LEAVING = `${REGION}__ToastWrapper--exit`;
const EXIT_TIME = 200;
/** A toast's box includes a margin, of which spread-out toasts give up this much. */
const OVERLAP = 8;

interface Entry {
  wrapper: HTMLElement;
  body: HTMLElement;
  remaining: number;
  dismiss: () => void;
  /** Lasts while its time is running out. */
  running?: Lifetime;
}

let current: ToastStack | undefined;

/** The one pile of toasts on the page. It exists only while it holds any. */
export class ToastStack {
  readonly #lifetime = new Lifetime();
  readonly #region = Object.assign(document.createElement("div"), { id: REGION, className: REGION, popover: "manual" });
  readonly #entries = new Set<Entry>();
  #focusedBefore: Element | null = null;

  /** Shows a toast until `lifetime` ends. Returns a function that fades it out and then calls `onDismiss`. */
  static add(lifetime: Lifetime, toast: Element, duration: number, onDismiss: () => void): () => void {
    return (current ??= new ToastStack()).#add(lifetime, toast, duration, onDismiss);
  }

  constructor() {
    const [lifetime, region] = [this.#lifetime, this.#region];
    // A page that Back restores may hold a copy of an earlier pile.
    document.getElementById(REGION)?.remove();

    for (const name of ["pointerenter", "pointerleave", "focusin", "focusout"])
      lifetime.listen(region, name, () => lifetime.after(0, () => this.#time()));
    lifetime.listen(document, "visibilitychange", () => this.#time());
    lifetime.listen(region, "focusin", ({ relatedTarget }) => {
      if (!region.contains(relatedTarget as Node | null)) this.#focusedBefore = relatedTarget as Element | null;
    });
    lifetime.listen(region, "turbo:before-morph-element", (event) => event.preventDefault());
    // Escape is theirs when they have focus, or when no layer has taken it on its way to the window.
    for (const target of [region, window]) lifetime.listen(target, "keydown", (event) => this.#onKeydown(event));

    const observer = new MutationObserver(() => this.#stayOnTop());
    lifetime.own(observer).observe(document, { subtree: true, childList: true, attributeFilter: ["open"] });
    lifetime.onEnd(() => {
      region.remove();
      current = undefined;
    });
  }

  #add(lifetime: Lifetime, toast: Element, duration: number, onDismiss: () => void): () => void {
    const wrapper = document.createElement("div");
    wrapper.className = `${REGION}__ToastWrapper ${REGION}--toastWrapperEnterDone`;
    wrapper.append(toast);

    const dismiss = (): void => {
      if (!this.#entries.delete(entry)) return;
      if (wrapper.contains(document.activeElement)) returnFocus(this.#focusedBefore);
      wrapper.className = `${REGION}__ToastWrapper ${LEAVING}`;
      wrapper.inert = true;
      lifetime.after(entry.body === document.body ? EXIT_TIME : 0, onDismiss);
      this.#arrange();
    };
    const entry: Entry = { wrapper, body: document.body, remaining: duration, dismiss };
    lifetime.onEnd(() => {
      entry.running?.end();
      this.#entries.delete(entry);
      wrapper.remove();
      if (this.#region.firstChild) this.#arrange();
      else this.#lifetime.end();
    });

    this.#entries.add(entry);
    this.#region.append(wrapper);
    this.#stayOnTop();
    this.#arrange();
    return dismiss;
  }

  /** Everything outside the top modal is inert, even in the top layer, so the pile moves into it. */
  #stayOnTop(): void {
    for (const entry of this.#entries) if (entry.body !== document.body) entry.dismiss();
    const modals = all(document, "dialog:modal");
    const host = (modals[1] && document.elementFromPoint(0, 0)?.closest(":modal")) ?? modals.at(-1) ?? document.body;
    if (this.#region.parentElement !== host) host.append(this.#region);
    this.#region.togglePopover(true);
  }

  #arrange(): void {
    const wrappers = [...this.#entries].map(({ wrapper }) => wrapper).reverse();
    const heights = wrappers.map((wrapper) => wrapper.clientHeight);
    let lift = 0;
    wrappers.forEach(({ style }, depth) => {
      style.cssText = `--pc-toast-depth:${depth};--pc-toast-scale:${0.9 ** depth};--pc-toast-lift:${lift}px`;
      lift += heights[depth]! - OVERLAP;
    });
    this.#time();
  }

  /** Time runs out only while the page is in view and nobody is using the toasts. */
  #time(): void {
    const isPaused = document.hidden || this.#region.matches(":hover, :focus-within");
    for (const entry of this.#entries) {
      entry.running?.end();
      if (isPaused) continue;
      const [running, start] = [(entry.running = new Lifetime()), performance.now()];
      running.after(entry.remaining, entry.dismiss);
      running.onEnd(() => (entry.remaining -= performance.now() - start));
    }
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    if (event.currentTarget === this.#region) event.preventDefault();
    for (const entry of this.#entries) entry.dismiss();
  }
}
