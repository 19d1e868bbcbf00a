import type { Connection } from "../core/connection.ts";
import { closest } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";
import { changeValue } from "./field.ts";

/** The pixels that a finger wanders before it means a direction. */
const SLOP = 8;

export function goesSideways(from: PointerEvent, to: PointerEvent): boolean {
  return Math.abs(to.clientX - from.clientX) > Math.max(Math.abs(to.clientY - from.clientY), SLOP);
}

/** Chromium moves a slider's thumb as a finger lands. This holds that back until the finger lifts or goes sideways. */
export function letFingerScroll(connection: Connection): void {
  let undecided: Lifetime | undefined;
  connection.onEnd(() => undecided?.end());

  connection.on("pointerdown", (down) => {
    const input = closest<HTMLInputElement>(down, "[type=range]");
    if (!input || down.pointerType !== "touch") return;
    undecided?.end();
    const touch = (undecided = new Lifetime());
    let shown = input.value;
    let touched = shown;

    const holdBack = (event: Event): void => {
      if (event.target !== input || !event.isTrusted) return;
      event.stopImmediatePropagation();
      if (event.type === "input") [touched, input.value] = [input.value, shown];
    };
    for (const name of ["input", "change"]) touch.listen(window, name, holdBack, { capture: true });
    touch.listen(document, "pointermove", (moved) => goesSideways(down, moved) && touch.end());
    touch.listen(document, "pointercancel", () => touch.end());
    touch.listen(document, "pointerup", () => {
      changeValue(input, (shown = touched));
      // The browser's own `change` is still to come.
      touch.after(0, () => touch.end());
    });
  });
}
