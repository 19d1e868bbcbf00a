import { PolarisController } from "./support/core/controller.ts";
import { markCurrentItem } from "./support/navigation/current-item.ts";
import { all, closest, setAttribute } from "./support/core/dom.ts";
import { smallScreen } from "./support/core/small-screen.ts";
import { tipTruncatedText } from "./support/overlays/tip.ts";

const ITEM = ".Polaris-Navigation__Item";
const SUB_ITEM = `.Polaris-Navigation__SecondaryNavigation ${ITEM}`;
const ROLLUP = ".Polaris-Navigation__RollupToggle";
const TIP_DELAY = 1000;

export class NavigationController extends PolarisController {
  static override targets = ["tooltip"];
  static override values = { location: String };

  declare locationValue: string;

  /** The item whose sub-items were opened by hand. */
  #opened?: HTMLElement;

  override connect(): void {
    super.connect();
    const { connection } = this;
    connection.on("click", (event) => this.#onClick(event));
    for (const name of ["pointerover", "pointerleave"]) connection.on(name, () => this.#pointAtHovered());
    // A permanent navigation, or one beside a frame that advances the address, outlives the location.
    connection.listen(document, "turbo:load", () => this.#sync());
    connection.keepOnMorph((element, name) => name === "aria-expanded" && element.matches(ROLLUP));
    connection.afterMorph(() => this.#sync());
    connection.onEnd(() => (this.#opened = undefined));
    tipTruncatedText(connection, () => this.optionalPart("tooltip"), TIP_DELAY);
    this.#sync();
  }

  #onClick(event: MouseEvent): void {
    const item = closest(event, `${ITEM}[aria-expanded]`);
    if (item?.matches(ROLLUP)) {
      setAttribute(item, "aria-expanded", item.ariaExpanded !== "true");
    } else if (item && (item.matches("button") || smallScreen().matches)) {
      event.preventDefault();
      this.#opened = item === this.#opened ? undefined : item;
      this.#sync();
    }
  }

  #sync(): void {
    for (const item of all(this.element, `${ITEM}:not(${SUB_ITEM}, ${ROLLUP})`)) {
      if ("match" in item.dataset) markCurrentItem(item, this.locationValue || location.pathname + location.search);
      if (item.ariaExpanded)
        setAttribute(item, "aria-expanded", item === this.#opened || item.matches(`${ITEM}--selected`));
    }
    this.#pointAtHovered();
  }

  #pointAtHovered(): void {
    for (const item of all(this.element, `${SUB_ITEM}[href]`))
      item.classList.toggle("Polaris-Navigation--itemHoverPointer", item.closest("li")!.matches(":hover"));
  }
}
