import { autoUpdate } from "@floating-ui/dom";
import type { Lifetime } from "../core/lifetime.ts";

export type Position = "above" | "below" | "mostSpace" | "cover";
export type Alignment = "left" | "center" | "right";

export interface Placement {
  position: Position;
  alignment?: Alignment;
  /** Styles the overlay for its side, and fits it into the pixels it has there. */
  onSide: (above: boolean, room: number) => void;
}

/** Shows an overlay in the top layer until `lifetime` ends, and calls `update` whenever it needs placing. */
export function float(lifetime: Lifetime, overlay: HTMLElement, anchor: Element, update: () => void): void {
  overlay.popover = "manual";
  overlay.togglePopover(true);
  lifetime.onEnd(() => overlay.matches(":popover-open") && overlay.hidePopover());
  lifetime.onEnd(autoUpdate(anchor, overlay, update));
}

/**
 * Places an overlay by Polaris React's rule: on the preferred side if it fits there or that side is the roomier
 * one, and never past the page's sides. Its gap is the margin of its first child. Returns its left edge.
 */
export function place(overlay: HTMLElement, anchor: Element, { position, alignment, onSide }: Placement): number {
  const { style } = overlay;
  style.left = style.top = "0";

  const target = anchor.getBoundingClientRect();
  const overlap = position === "cover" ? target.height : 0;
  const topBar = anchor.closest("dialog") ? null : document.querySelector("[data-polaris-top-bar]");
  const roomAbove = target.top - (topBar?.clientHeight ?? 0) + overlap;
  const roomBelow = innerHeight - target.bottom + overlap;
  const wanted = position === "mostSpace" ? Infinity : overlay.getBoundingClientRect().height;
  const above =
    position === "above" ? roomAbove > Math.min(wanted, roomBelow) : roomBelow <= wanted && roomAbove > roomBelow;
  onSide(above, above ? roomAbove : roomBelow);

  const box = overlay.getBoundingClientRect();
  const margin = parseFloat(getComputedStyle(overlay.firstElementChild!).marginLeft);
  const edges = {
    left: target.left - margin,
    center: target.left + (target.width - box.width) / 2,
    right: target.right + margin - box.width,
  };
  const left = Math.max(0, Math.min(edges[alignment ?? "center"], document.documentElement.clientWidth - box.width));
  const top = above ? target.top + overlap - box.height : target.bottom - overlap;

  style.left = `${left - box.left}px`;
  style.top = `${top - box.top}px`;
  return left;
}
