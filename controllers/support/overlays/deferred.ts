import { all, closest } from "../core/dom.ts";
import { REVEAL, reveal, type Need } from "../core/reveal.ts";

/** Holds what `data-controller` will, so that Stimulus passes the element by. */
const ATTRIBUTE = "data-polaris-deferred";
const WAITING = `[${ATTRIBUTE}]`;

/**
 * Connects the controllers of a deferred popover or tooltip at its first use. Stimulus does that in the microtask after
 * these listeners, so the event that woke them still reaches them. Calling it again does nothing.
 */
export function connectOnUse(): void {
  for (const name of ["pointerover", "focusin", "keydown", "click", "toggle", REVEAL])
    addEventListener(name, onUse, true);
  addEventListener("turbo:before-morph-element", stayAwake as EventListener, true);
}

function onUse(event: Event): void {
  let root: Element | undefined;
  for (let found = closest<Element>(event, WAITING); found; found = found.parentElement!.closest(WAITING)) root = found;
  if (!root) return;
  wake(root);

  // No microtask runs while a script's own call, such as `focus`, sends an event.
  const { type, detail } = event as CustomEvent<Need>;
  const target = event.target as Element;
  queueMicrotask(() => {
    if (type === REVEAL) reveal(target, detail);
    else if (type === "focusin" && !event.eventPhase && target.matches(":focus"))
      target.dispatchEvent(new FocusEvent(type, { bubbles: true }));
  });
}

/** A morph would put back what the server sent, and so close what is open. */
function stayAwake({ target, detail: { newElement } }: CustomEvent<{ newElement?: Element }>): void {
  if (newElement?.matches?.(WAITING) && (target as Element).matches(`[data-controller]:not(${WAITING})`))
    wake(newElement);
}

function wake(root: Element | DocumentFragment): void {
  for (const template of all<HTMLTemplateElement>(root, "template")) wake(template.content);
  for (const element of [...(root instanceof Element ? [root] : []), ...all(root, WAITING)]) {
    const names = [element.getAttribute(ATTRIBUTE), element.getAttribute("data-controller")];
    element.removeAttribute(ATTRIBUTE);
    element.setAttribute("data-controller", names.join(" ").trim());
  }
}
