import { all } from "../core/dom.ts";
import type { Lifetime } from "../core/lifetime.ts";
import { float, place, type Alignment, type Position } from "./position.ts";
import { keepReachable, shadeEdges } from "../core/scroll-shadows.ts";

export interface PopoverPlacement {
  anchor: Element;
  position: Position;
  alignment: Alignment;
}

/**
 * Shows the markup of the `popover_overlay` partial beside an anchor until `lifetime` ends.
 * Returns a function that places it again, for changes that no observer sees.
 */
export function showPopoverOverlay(
  lifetime: Lifetime,
  overlay: HTMLElement,
  { anchor, position, alignment }: PopoverPlacement,
  onScrollOut: () => void,
): () => void {
  function update(): void {
    const popover = overlay.firstElementChild!;
    const panes = all(overlay, ".Polaris-Popover__Pane.Polaris-Scrollable");
    // Measuring at full height would lose how far the panes are scrolled.
    const scrolled = panes.map((pane) => pane.scrollTop);

    overlay.style.removeProperty("--pc-popover-room");
    place(overlay, anchor, {
      position,
      alignment,
      fullWidth: popover.matches(".Polaris-Popover--fullWidth"),
      onSide(above, room) {
        popover.classList.toggle("Polaris-Popover--positionedAbove", above && position !== "cover");
        const { marginTop, marginBottom } = getComputedStyle(popover);
        overlay.style.setProperty("--pc-popover-room", `${room - parseFloat(marginTop) - parseFloat(marginBottom)}px`);
      },
    });

    panes.forEach((pane, index) => {
      pane.scrollTop = scrolled[index]!;
      shadeEdges(pane);
      keepReachable(pane);
    });
  }

  float(lifetime, overlay, anchor, update);
  const onScroll = ({ target }: Event): void => {
    if (target instanceof Element && target.matches(".Polaris-Popover__Pane")) shadeEdges(target);
  };
  lifetime.listen(overlay, "scroll", onScroll, { capture: true });

  let seen = false;
  const observer = new IntersectionObserver((entries) => {
    if (entries.at(-1)!.isIntersecting) seen = true;
    else if (seen) onScrollOut();
  });
  lifetime.own(observer).observe(anchor);
  return update;
}
