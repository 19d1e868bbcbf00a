/** Reads a native select as react-select's options, and notices every way in which it can change. */
import type { Lifetime } from "../support/core/lifetime.ts";

export interface Choice {
  label: string;
  value: string;
  isDisabled: boolean;
  element: HTMLOptionElement;
}

export interface Group {
  label: string;
  options: Choice[];
}

/** react-select keeps its highlight on an option only while it is the same object. */
const choices = new WeakMap<HTMLOptionElement, Choice>();

/** The option that stands for no choice. Its text is the placeholder, and clearing selects it. */
export function blankOf(select: HTMLSelectElement): HTMLOptionElement | undefined {
  return select.multiple ? undefined : [...select.options].find(({ value }) => value === "");
}

export function optionsOf(select: HTMLSelectElement): (Choice | Group)[] {
  const blank = blankOf(select);
  const within = (parent: Element): Choice[] =>
    [parent, ...parent.children]
      .filter((child) => child instanceof HTMLOptionElement)
      .filter((option) => option !== blank && !option.hidden && (option.value || option.text))
      .map(choiceOf);
  return [...select.children].flatMap((child): (Choice | Group)[] =>
    child instanceof HTMLOptGroupElement ? [{ label: child.label, options: within(child) }] : within(child),
  );
}

export function selectionOf(select: HTMLSelectElement): Choice[] {
  const blank = blankOf(select);
  return [...select.options].filter((option) => option.selected && option !== blank).map(choiceOf);
}

function choiceOf(element: HTMLOptionElement): Choice {
  const isDisabled = element.disabled || Boolean(element.closest("optgroup")?.disabled);
  const choice = { label: element.label, value: element.value, isDisabled, element };
  choices.set(element, Object.assign(choices.get(element) ?? choice, choice));
  return choices.get(element)!;
}

/** Calls back when the select's markup changes, and when a script sets its selection, which fires no event. */
export function watch(lifetime: Lifetime, select: HTMLSelectElement, callback: () => void): void {
  const watchOptions = (): void => {
    for (const option of select.options) afterSet(option, "selected", callback);
  };
  lifetime
    .own(new MutationObserver(() => (watchOptions(), callback())))
    .observe(select, { subtree: true, childList: true, attributes: true, characterData: true });

  watchOptions();
  for (const name of ["value", "selectedIndex"]) afterSet(select, name, callback);
  lifetime.onEnd(() => {
    for (const option of select.options) Reflect.deleteProperty(option, "selected");
    for (const name of ["value", "selectedIndex"]) Reflect.deleteProperty(select, name);
  });
}

function afterSet(element: Element, name: string, callback: () => void): void {
  const prototype = Reflect.getPrototypeOf(element)!;
  Object.defineProperty(element, name, {
    configurable: true,
    get: (): unknown => Reflect.get(prototype, name, element),
    set: (value: unknown) => {
      Reflect.set(prototype, name, value, element);
      callback();
    },
  });
}
