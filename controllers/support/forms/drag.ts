import type { Connection } from "../core/connection.ts";
import { closest } from "../core/dom.ts";
import type { Control } from "./field.ts";
import { Lifetime } from "../core/lifetime.ts";

export interface Drag {
  /** The field that the drag changes. */
  field: Control;
  /** Sets it from the pointer's place in the area, in pixels from the top left. */
  move(x: number, y: number, area: DOMRect): void;
}

/** Drags over `selector` as over a native slider: an `input` for each new value, and one `change` at the end. */
export function onDrag(connection: Connection, selector: string, start: (area: HTMLElement, x: number) => Drag): void {
  let dragging: Lifetime | undefined;
  connection.onEnd(() => dragging?.end());
  // This keeps the focus that `start` gives, and keeps text from being selected.
  connection.on("mousedown", (event) => closest(event, selector) && event.preventDefault());
  connection.on("pointerdown", (event) => {
    const area = closest(event, selector);
    if (!area || event.button || !event.isPrimary || area.querySelector(":disabled")) return;
    dragging?.end();
    const lifetime = (dragging = new Lifetime());
    const drag = start(area, event.clientX - area.getBoundingClientRect().x);
    const { field } = drag;
    const first = field.value;
    const fire = (type: string, before: string): unknown =>
      field.value !== before && field.dispatchEvent(new Event(type, { bubbles: true }));
    const move = ({ clientX, clientY, isPrimary }: PointerEvent): void => {
      const [box, before] = [area.getBoundingClientRect(), field.value];
      if (isPrimary) drag.move(clientX - box.x, clientY - box.y, box);
      fire("input", before);
    };

    lifetime.listen(document, "pointermove", move);
    for (const name of ["pointerup", "pointercancel"]) lifetime.listen(document, name, () => lifetime.end());
    lifetime.onEnd(() => fire("change", first));
    move(event);
  });
}
