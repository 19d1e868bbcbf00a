import type { Controller } from "@hotwired/stimulus";
import type { Connection } from "../core/connection.ts";
import { closest, setAttribute } from "../core/dom.ts";
import { addLayer, onPressOutside } from "../overlays/layers.ts";
import { Lifetime } from "../core/lifetime.ts";
import { ListCore, type ListHooks } from "./list-core.ts";
import { isAction, isEnabled } from "./list-options.ts";
import { showPopoverOverlay } from "../overlays/popover-overlay.ts";
import type { Position } from "../overlays/position.ts";
import { RemoteOptions } from "./remote-options.ts";
import { isScrolledToEnd } from "../core/scroll-shadows.ts";
import { fill } from "../core/text.ts";

const PAGE = 50;

/** A list in a popover that a text field searches, or a button opens. The root's first child is its anchor. */
export class ListPopup {
  readonly core: ListCore;
  readonly #host: Controller<HTMLElement>;
  readonly #root: HTMLElement;
  readonly #remote: RemoteOptions;
  #shown?: Lifetime;
  #place?: () => void;
  #quiet = true;

  constructor(host: Controller<HTMLElement>, connection: Connection, hooks: ListHooks & { onClose?: () => void }) {
    const root = (this.#root = host.element);
    this.#host = host;
    const core = (this.core = new ListCore(host, connection, {
      ...hooks,
      onRender: () => (hooks.onRender?.(), this.#sync()),
      onEnd: () => this.#more(),
    }));
    core.options.limit = PAGE;
    this.#remote = new RemoteOptions(root, (error) => {
      core.render();
      if (error) this.#report("error", { error });
      else if (this.#isAtEnd) this.#remote.more();
    });

    // Turbo gives focus back to a field that a stream has just replaced, which is no wish to see the list again.
    connection.after(0, () => (this.#quiet = false));
    for (const name of ["focusin", "click"]) {
      connection.on(name, (event) => {
        if (event.target === core.value.select) this.focus();
        else if (event.target === core.control && !this.#quiet) this.open();
        else if (name === "click" && closest(event, "[data-polaris-retry]")) this.#remote.retry();
      });
    }
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("focusout", ({ relatedTarget }) => {
      if (relatedTarget !== core.control) this.close();
    });
    connection.on("mousedown", (event) => {
      if (this.#overlay.contains(event.target as Node) && event.target !== core.control) event.preventDefault();
    });
    connection.on(`${host.identifier}:closed`, () => hooks.onClose?.());

    connection.keepOnMorph((_, name) => name === "popover");
    connection.on("turbo:before-morph-element", (event) => {
      if (event.target === core.list && this.isOpen && root.dataset.polarisUrl) event.preventDefault();
    });
    connection.onEnd(() => this.#shown?.end());
  }

  get isOpen(): boolean {
    return this.#shown !== undefined;
  }

  /** The text field, or the button that stands in for one. */
  get activator(): HTMLElement {
    return this.#root.querySelector(".Polaris-Picker-Activator") ?? this.core.control;
  }

  /** Focuses the activator without opening the list. */
  focus(): void {
    this.#quiet = true;
    this.activator.focus();
    this.#quiet = false;
  }

  open(): void {
    if (!this.isOpen) this.search(this.core.query);
  }

  close(): void {
    if (!this.isOpen) return;
    const returnsFocus = this.#overlay.contains(document.activeElement);
    this.#shown!.end();
    if (returnsFocus) this.focus();
    this.#report("closed");
  }

  search(query: string): void {
    const { core } = this;
    if (this.activator.matches(":disabled, [readonly]")) return;
    const changed = query !== core.query;
    const opens = !this.isOpen;
    core.query = query;
    core.options.limit = PAGE;
    this.#remote.search(query);
    core.render(true);
    if (opens) this.#show();
    this.#pane.scrollTop = 0;
    core.active?.scrollIntoView({ block: "nearest" });
    if (opens) this.#report("opened");
    if (changed) this.#report("search", { query });
  }

  get #overlay(): HTMLElement {
    const overlay = this.#root.querySelector<HTMLElement>(":scope > [popover]");
    if (overlay) return overlay;
    throw new Error(`${this.#host.identifier} is missing its overlay: add a child with the popover attribute.`);
  }

  get #pane(): HTMLElement {
    return this.#overlay.querySelector(".Polaris-Popover__Pane")!;
  }

  get #isAtEnd(): boolean {
    return this.isOpen && isScrolledToEnd(this.#pane);
  }

  #onKeydown(event: KeyboardEvent): void {
    const { core } = this;
    const { key, target } = event;
    // Safari ends a composition before it sends the Enter that confirmed it, with this key code.
    if (event.isComposing || event.keyCode === 229 || (target !== core.control && target !== this.activator)) return;

    // The Enter that chose an option would go on to undo that, or to send the form.
    if (key === "Enter" && event.repeat) event.preventDefault();
    else if (key === "Tab" || (key === "ArrowUp" && event.altKey)) this.close();
    else if (this.isOpen) {
      core.onKeydown(event);
      if (key === "Enter" && core.list?.ariaBusy) event.preventDefault();
      if (core.awaitsAnswer) this.#remote.hurry();
    } else if (key === "ArrowDown" || key === "ArrowUp") {
      event.preventDefault();
      this.open();
      const enabled = core.options.matches.filter(isEnabled);
      const option = core.tentative && key === "ArrowUp" ? enabled.at(-1) : (core.active ?? enabled[0]);
      if (option && this.isOpen && !event.altKey) core.moveTo(option);
    }
  }

  #show(): void {
    const shown = (this.#shown = new Lifetime());
    const close = (): void => this.close();
    shown.onEnd(() => {
      this.#shown = this.#place = undefined;
      this.core.awaitsAnswer = false;
      this.#remote.stop();
      this.#sync();
    });
    const position = (this.#root.dataset.polarisPosition ?? "below") as Position;
    const anchor = this.#root.firstElementChild!;
    this.core.render();
    this.#place = showPopoverOverlay(shown, this.#overlay, { anchor, position, alignment: "center" }, close);
    addLayer(shown, close);
    onPressOutside(shown, this.#root, close);
    shown.listen(this.#root, "scroll", () => this.#isAtEnd && this.#more(), { capture: true });
    this.core.control.focus({ preventScroll: true });
  }

  #more(): boolean {
    const { options } = this.core;
    if (options.matches.length > options.limit) {
      options.limit += PAGE;
      this.core.render();
      return false;
    }
    const expected = this.#root.hasAttribute("data-polaris-more");
    if (expected) this.#report("load-more", { query: this.core.query });
    return this.#remote.more() || expected;
  }

  #sync(): void {
    const { core, activator, isOpen } = this;
    const { list, control, options } = core;
    const overlay = this.#overlay;
    const find = (selector: string): HTMLElement | null => this.#root.querySelector(selector);
    const count = options.matches.filter((option) => !isAction(option)).length;
    // Loading and failure speak for themselves.
    const notice = find("[data-polaris-loading]:not([hidden]), [data-polaris-retry]:not([hidden])");
    const empty = find("[data-polaris-empty]");
    if (empty) empty.hidden = Boolean(count || notice || find("[data-polaris-create]:not([hidden])"));

    overlay.hidden = isOpen && activator === control && !options.matches[0] && !notice && !empty;
    setAttribute(activator, "aria-expanded", isOpen && !overlay.hidden);
    for (const element of [activator, control]) if (element !== list) setAttribute(element, "aria-controls", list?.id);
    if (!isOpen) setAttribute(control, "aria-activedescendant", null);
    if (list) setAttribute(list, "aria-labelledby", isOpen ? `${activator.id}Label` : null);

    const status = find("[data-polaris-count]");
    const text = isOpen ? (notice?.textContent.trim() ?? fill(status?.dataset.polarisCount, { count })) : "";
    if (status && status.textContent !== text) status.textContent = text;
    this.#place?.();
  }

  #report(verb: string, detail: object = {}): void {
    this.#host.dispatch(verb, { detail, cancelable: false });
  }
}
