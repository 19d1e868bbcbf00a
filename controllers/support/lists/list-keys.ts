import { fold } from "../core/text.ts";

const TYPE_AHEAD_PAUSE = 500;

/** Works out where a key leads in a vertical list: arrows that wrap, Home, End, and typing the start of a label. */
export class ListKeys {
  #typed = "";
  #typedAt = -Infinity;

  /** The item to move to, or undefined if the key is not one of the list's. */
  next<Item extends Element>(
    event: KeyboardEvent,
    items: Item[],
    current: Element | null | undefined,
  ): Item | undefined {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return undefined;

    const index = items.indexOf(current as Item);
    switch (event.key) {
      case "ArrowDown":
        return items[(index + 1) % items.length];
      case "ArrowUp":
        return items.at(Math.max(index, 0) - 1);
      case "Home":
        return items[0];
      case "End":
        return items.at(-1);
      default:
        return event.key.length === 1 ? this.#typeAhead(event, items, index) : undefined;
    }
  }

  #typeAhead<Item extends Element>({ key, timeStamp }: KeyboardEvent, items: Item[], index: number): Item | undefined {
    const typed = (timeStamp - this.#typedAt < TYPE_AHEAD_PAUSE ? this.#typed : "") + key;
    if (typed === " ") return undefined;
    [this.#typed, this.#typedAt] = [typed, timeStamp];

    // Repeating one letter steps through the items that start with it.
    const stepping = typed.replaceAll(key, "") === "";
    const start = Math.max(0, index + Number(stepping));
    const query = fold(stepping ? key : typed);
    return [...items.slice(start), ...items.slice(0, start)].find((item) => fold(labelOf(item)).startsWith(query));
  }
}

/** An item's label, without its icon, badge or help text where the markup sets it apart. */
export function labelOf(item: Element): string {
  return (item.querySelector("[class*=__Label]") ?? item).textContent;
}
