import type { Control } from "../protocol.ts";

const keys = new WeakMap<Element, number>();
const elements: WeakRef<HTMLElement>[] = [];

/** Describes an element for the admin to draw. */
export function controlOf(element: HTMLElement): Control;
export function controlOf(element: HTMLElement | null): Control | undefined;
export function controlOf(element: HTMLElement | null): Control | undefined {
  if (!element) return undefined;
  if (!keys.has(element)) keys.set(element, elements.push(new WeakRef(element)) - 1);
  return {
    key: keys.get(element)!,
    label: element.textContent.trim(),
    disabled: element.hasAttribute("disabled"),
    loading: element.hasAttribute("loading"),
    critical: element.getAttribute("tone") === "critical",
  };
}

export function elementOf(key: number): HTMLElement | undefined {
  return elements[key]?.deref();
}
