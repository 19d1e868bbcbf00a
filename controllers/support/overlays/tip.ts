import type { Connection } from "../core/connection.ts";
import { closest } from "../core/dom.ts";
import { addLayer } from "./layers.ts";
import { Lifetime } from "../core/lifetime.ts";
import { float, place, type Position } from "./position.ts";

/** For this long after one tip hides, the next shows without delay or animation. */
const WARM_FOR = 150;
let hiddenAt = -Infinity;

export function tipsAreWarm(): boolean {
  return performance.now() - hiddenAt < WARM_FOR;
}

/** WebKit does not count focus as visible when a key's handler moves it from something that was clicked. */
let byKey = false;

function noteInput({ type }: Event): void {
  byKey = type === "keydown";
}

/** `focusAsksForTip` needs this first. A second call adds no listener. */
export function watchInput(): void {
  for (const name of ["keydown", "pointerdown"]) addEventListener(name, noteInput, true);
}

/** False for focus that a script gives a mouse user, as when a modal closes: the tip would be far from the pointer. */
export function focusAsksForTip(event: Event): boolean {
  return byKey || (event.composedPath()[0] as Element).matches(":hover, :focus-visible");
}

/** Shows the markup of the `tooltip_overlay` partial until `lifetime` ends, which Escape brings about. */
export function showTip(lifetime: Lifetime, overlay: HTMLElement, anchor: Element, position: Position): void {
  const tip = overlay.firstElementChild as HTMLElement;
  tip.classList.toggle("Polaris-Tooltip-TooltipOverlay--instant", tipsAreWarm());

  float(lifetime, overlay, anchor, () => {
    const onSide = (above: boolean): void =>
      void tip.classList.toggle("Polaris-Tooltip-TooltipOverlay--positionedAbove", above);
    const middle = place(overlay, anchor, { position, onSide });
    const margin = parseFloat(getComputedStyle(tip).marginLeft);
    tip.style.setProperty("--pc-tooltip-chevron-x-pos", `${middle + margin * 2}px`);
  });
  addLayer(lifetime, () => lifetime.end());
  lifetime.onEnd(() => (hiddenAt = performance.now()));
}

/** Shows the whole text of any `[data-polaris-truncated]` that is cut short, in one tip that they all share. */
export function tipTruncatedText(connection: Connection, findOverlay: () => HTMLElement | undefined, delay = 0): void {
  let showing: Lifetime | undefined;
  const hide = (): void => showing?.end();

  const show = (event: Event): void => {
    const text =
      event.type === "focusin"
        ? focusAsksForTip(event) && closest(event, "a, button")?.querySelector("[data-polaris-truncated]")
        : closest(event, "[data-polaris-truncated]");
    const overlay =
      text && (text.scrollWidth > text.clientWidth || text.scrollHeight > text.clientHeight) && findOverlay();
    hide();
    if (!overlay) return;

    const lifetime = (showing = new Lifetime());
    lifetime.after(tipsAreWarm() ? 0 : delay, () => {
      overlay.querySelector("[role=tooltip] > *")!.textContent = text.textContent;
      showTip(lifetime, overlay, text, "above");
    });
  };

  watchInput();
  for (const name of ["pointerover", "focusin"]) connection.on(name, show);
  for (const name of ["pointerleave", "focusout"]) connection.on(name, hide);
  connection.beforeMorph(hide);
  connection.onEnd(hide);
}
