import { autoUpdate } from "@floating-ui/dom";
import type { Lifetime } from "../core/lifetime.ts";
import { boxOf, isRtl } from "../core/geometry.ts";
import { keepClicksInside } from "./layers.ts";

export type Position = "above" | "below" | "mostSpace" | "cover";
export type Alignment = "left" | "center" | "right";

export interface Placement {
  position: Position;
  alignment?: Alignment;
  /** Makes it as wide as the anchor. */
  fullWidth?: boolean;
  /** Styles the overlay for its side, and fits it into the pixels it has there. */
  onSide: (above: boolean, room: number) => void;
}

/** Shows an overlay in the top layer until `lifetime` ends, and calls `update` whenever it needs placing. */
export function float(lifetime: Lifetime, overlay: HTMLElement, anchor: Element, update: () => void): void {
  overlay.popover = "manual";
  overlay.togglePopover(true);
  lifetime.onEnd(() => overlay.matches(":popover-open") && overlay.hidePopover());
  keepClicksInside(lifetime, overlay);
  lifetime.onEnd(autoUpdate(anchor, overlay, update));
}

/**
 * Places an overlay by Polaris React's rule: on the preferred side if it fits there or that side is the roomier
 * one, and never past the page's sides. Its gap is the margin of its first child. From right to left, the
 * alignments change sides. Returns how far the anchor's middle is from its left edge.
 */
export function place(overlay: HTMLElement, anchor: Element, placement: Placement): number {
  const { position, alignment = "center", fullWidth, onSide } = placement;
  const { style } = overlay;
  // The top layer escapes its ancestors' transforms, but not their zoom. All below is in the overlay's own pixels.
  const zoom = overlay.currentCSSZoom || 1;
  const target = boxOf(anchor, zoom);
  style.left = style.top = "0";
  style.width = fullWidth ? `${target.width}px` : "";

  const overlap = position === "cover" ? target.height : 0;
  const topBar = anchor.closest("dialog") ? null : document.querySelector("[data-polaris-top-bar]");
  const roomAbove = target.top - (topBar?.clientHeight ?? 0) + overlap;
  const roomBelow = innerHeight / zoom - target.bottom + overlap;
  const wanted = position === "mostSpace" ? Infinity : boxOf(overlay, zoom).height;
  const above =
    position === "above" ? roomAbove > Math.min(wanted, roomBelow) : roomBelow <= wanted && roomAbove > roomBelow;
  onSide(above, above ? roomAbove : roomBelow);

  const box = boxOf(overlay, zoom);
  const margin = parseFloat(getComputedStyle(overlay.firstElementChild!).marginLeft);
  const middle = target.left + target.width / 2;
  const edges = [target.left - margin, target.right + margin - box.width];
  if (isRtl(anchor)) edges.reverse();
  const edge = { left: edges[0]!, center: middle - box.width / 2, right: edges[1]! }[alignment];
  const left = Math.max(0, Math.min(edge, document.documentElement.clientWidth / zoom - box.width));
  const top = above ? target.top + overlap - box.height : target.bottom - overlap;

  style.left = `${left - box.left}px`;
  style.top = `${top - box.top}px`;
  return middle - left;
}
