import type { Controller } from "@hotwired/stimulus";
import type { Connection } from "../core/connection.ts";
import { all, closest, setAttribute } from "../core/dom.ts";
import { ListKeys } from "./list-keys.ts";
import { isAction, isEnabled, ListOptions } from "./list-options.ts";
import { choiceOf, ListValue, valueOf, type Choice } from "./list-value.ts";

export interface ListHooks {
  /** The values may have changed, or a morph has reset the markup. */
  onChange?: () => void;
  onChoose?: (choice: Choice, option: HTMLElement) => void;
  onRender?: () => void;
  /** The keyboard is at the last option. Says whether more are coming, which keeps it from wrapping. */
  onEnd?: () => boolean;
}

const GENERATED_ID = "polaris-option-";
let lastId = 0;

/** What the listbox, combobox, autocomplete and picker share: a list, its active option, its keys and its value. */
export class ListCore {
  readonly value: ListValue;
  readonly options = new ListOptions();
  query = "";
  active?: HTMLElement;
  /** The active option is only a suggestion, so the first Down arrow goes to it and not past it. */
  tentative = false;
  /** Enter came while the query's options were loading, as a scanner's does. */
  awaitsAnswer = false;
  readonly #host: Controller<HTMLElement>;
  readonly #hooks: ListHooks;
  readonly #keys = new ListKeys();
  readonly #observer: MutationObserver;

  constructor(host: Controller<HTMLElement>, connection: Connection, hooks: ListHooks = {}) {
    [this.#host, this.#hooks] = [host, hooks];
    const refresh = (): void => {
      this.options.forget();
      this.render();
    };
    this.value = new ListValue(connection, host.element, (reset) => {
      if (reset) this.query = "";
      hooks.onChange?.();
      this.render();
    });
    connection.beforeMorph(() => this.options.forget());
    // Streams and frames add and replace options.
    this.#observer = connection.own(new MutationObserver(refresh));
    this.#observer.observe(host.element, { childList: true, subtree: true, characterData: true });

    connection.on("click", (event) => {
      const option = closest(event, "[role=option]");
      if (option) this.choose(option);
    });
  }

  get list(): HTMLElement | null {
    return this.#host.element.querySelector("[role=listbox]");
  }

  /** The element that has focus while the list is used. */
  get control(): HTMLElement {
    return this.#host.element.querySelector("[role=combobox]") ?? this.list!;
  }

  /** Derives everything from the query and the select. With `restart`, the active option is chosen anew. */
  render(restart = false): void {
    const { list, options, value, active } = this;
    // An action that was suggested for want of options gives way to those that arrive.
    const keeps = !restart && this.#hasChoosable;
    value.sync();
    options.matches = [];
    if (list) {
      const { choices } = value;
      setAttribute(list, "aria-busy", list.querySelector("[data-polaris-loading]:not([hidden])") && true);
      options.filter(list, this.query, choices);
      const enabled = options.matches.filter(isEnabled);
      const kept = keeps && active && (enabled.includes(active) ? active : withValue(enabled, [choiceOf(active)]));
      this.#activate(kept || this.#first(list, enabled, choices));
      options.paint(list, choices);
    }
    this.#hooks.onRender?.();
    this.#observer.takeRecords();
    if (restart) this.awaitsAnswer = false;
    if (this.awaitsAnswer && !list?.ariaBusy) this.#chooseAnswer();
  }

  /** Moves by the arrows and chooses by Enter. The list itself also takes Home, End, Space and typing. */
  onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    const { active } = this;
    const inText = event.target instanceof HTMLInputElement;
    const enabled = this.options.matches.filter(isEnabled);
    let next = !inText || key.startsWith("Arrow") ? this.#keys.next(event, enabled, active) : undefined;

    if (next) {
      const last = enabled.at(-1);
      if (active && key === "ArrowDown" && (this.tentative || (active === last && this.#hooks.onEnd?.())))
        next = active;
      event.preventDefault();
      this.moveTo(next);
      if (next === last && active !== last) this.#hooks.onEnd?.();
    } else if (key === "Enter" && this.query.trim() && this.list?.ariaBusy && !this.#hasChoosable) {
      this.awaitsAnswer = true;
    } else if (active && (key === "Enter" || (key === " " && !inText))) {
      event.preventDefault();
      active.click();
    }
  }

  moveTo(option: HTMLElement): void {
    this.tentative = this.awaitsAnswer = false;
    // A new id makes a screen reader speak the option even if it was active before.
    if (option.id.startsWith(GENERATED_ID)) option.id = "";
    this.#activate(option);
    if (option.hidden) this.render();
    option.dataset.keyed = "";
    option.scrollIntoView({ block: "nearest" });
    this.#host.dispatch("activate", { detail: choiceOf(option), cancelable: false });
  }

  choose(option: HTMLElement): void {
    if (!isEnabled(option) || this.value.isDisabled || option.hasAttribute("data-polaris-retry")) return;
    const created = option.hasAttribute("data-polaris-create");
    const choice = choiceOf(option);
    if (created) choice.label = choice.value;
    if (this.#host.dispatch("select", { detail: { ...choice, created } }).defaultPrevented) return;

    this.tentative = false;
    this.#activate(option);
    if (created || !isAction(option)) this.value.toggle(choice);
    this.#hooks.onChoose?.(choice, option);
  }

  /** An action that is only suggested is not what a person who has just typed means by Enter. */
  get #hasChoosable(): boolean {
    return this.active !== undefined && !(this.tentative && isAction(this.active));
  }

  /** Nobody has seen the answer, so only an option that is beyond doubt is chosen, and none is given up. */
  #chooseAnswer(): void {
    this.awaitsAnswer = false;
    const { options, query } = this;
    const found = options.matches.filter((option) => !isAction(option));
    const isWhole = found.length < 2 && !this.list?.querySelector("[data-polaris-next]");
    const only = options.best(query) ?? options.matches.find((option) => option.hasAttribute("data-polaris-create"));
    const option = options.named(query) ?? (isWhole ? only : undefined);
    if (!option) return;
    if (this.value.isMultiple && option.ariaSelected === "true") this.#hooks.onChoose?.(choiceOf(option), option);
    else option.click();
  }

  #first(list: HTMLElement, enabled: HTMLElement[], choices: Choice[]): HTMLElement | undefined {
    const rule = list.dataset.autoSelection;
    const selected = !rule && !this.query ? withValue(enabled, choices) : undefined;
    this.tentative = !selected && list !== this.control;
    if (rule === "NONE") return undefined;
    // After typing, Enter means the best match, and not an action that stands before it.
    return selected ?? ((this.query && this.options.best(this.query)) || enabled[0]);
  }

  #activate(option: HTMLElement | undefined): void {
    const { options } = this;
    for (const other of all(this.list!, "[data-focused]")) {
      if (other === option) continue;
      delete other.dataset.focused;
      delete other.dataset.keyed;
    }
    this.active = option;
    if (option) {
      option.id ||= GENERATED_ID + ++lastId;
      option.dataset.focused = "true";
      options.limit = Math.max(options.limit, options.matches.indexOf(option) + 20);
    }
    setAttribute(this.control, "aria-activedescendant", option?.id);
  }
}

function withValue(options: HTMLElement[], choices: Choice[]): HTMLElement | undefined {
  const values = new Set(choices.map(({ value }) => value));
  return options.find((option) => values.has(valueOf(option)));
}
