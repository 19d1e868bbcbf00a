import type { Connection } from "../core/connection.ts";
import { closest } from "../core/dom.ts";
import type { Control } from "./field.ts";
import { goesSideways } from "./fingers.ts";
import { Lifetime } from "../core/lifetime.ts";
import { boxOf, isRtl, scaleOf } from "../core/geometry.ts";

export interface Drag {
  /** The field that the drag changes. */
  field: Control;
  /** Sets it from the pointer's place in the area, in its own pixels from the top corner where lines start. */
  move(x: number, y: number, area: DOMRect): void;
}

/** Begins a drag that was pressed at `x` and has since gone `moved` along the line. Without one, it is asked again. */
export type DragStart = (area: HTMLElement, x: number, moved: number) => Drag | undefined;

/** Drags over `selector` as over a native slider: an `input` for each new value, and one `change` at the end. */
export function onDrag(connection: Connection, selector: string, start: DragStart): void {
  let dragging: Lifetime | undefined;
  connection.onEnd(() => dragging?.end());
  // This keeps the focus that `start` gives, and keeps text from being selected.
  connection.on("mousedown", (event) => closest(event, selector) && event.preventDefault());
  connection.on("pointerdown", (event) => {
    const area = closest(event, selector);
    if (!area || event.button || !event.isPrimary || area.querySelector(":disabled")) return;
    dragging?.end();
    const lifetime = (dragging = new Lifetime());
    let move: ((event: PointerEvent) => void) | undefined;
    const dragTo = (now: PointerEvent): void => {
      const [x] = placeIn(area, event);
      const drag = !move && start(area, x, placeIn(area, now)[0] - x);
      if (drag) move = follow(lifetime, area, drag);
      move?.(now);
    };
    // Where a finger can scroll the page, it drags once it has gone sideways, or when it lifts.
    const mayScroll = event.pointerType !== "mouse" && getComputedStyle(area).touchAction !== "none";

    lifetime.listen(document, "pointermove", (moved) => {
      if (move || !mayScroll || goesSideways(event, moved)) dragTo(moved);
    });
    lifetime.listen(document, "pointerup", () => move ?? dragTo(event));
    for (const name of ["pointerup", "pointercancel"]) lifetime.listen(document, name, () => lifetime.end());
    if (!mayScroll) dragTo(event);
  });
}

/** Gives the function that moves a drag to a pointer's place. */
function follow(lifetime: Lifetime, area: HTMLElement, drag: Drag): (event: PointerEvent) => void {
  const { field } = drag;
  const first = field.value;
  const fire = (type: string, before: string): unknown =>
    field.value !== before && field.dispatchEvent(new Event(type, { bubbles: true }));
  lifetime.onEnd(() => fire("change", first));

  return (event) => {
    const before = field.value;
    if (event.isPrimary) drag.move(...placeIn(area, event));
    fire("input", before);
  };
}

function placeIn(area: HTMLElement, { clientX, clientY }: PointerEvent): Parameters<Drag["move"]> {
  const scale = scaleOf(area);
  const [box, x] = [boxOf(area, scale), clientX / scale];
  return [isRtl(area) ? box.right - x : x - box.left, clientY / scale - box.top, box];
}
