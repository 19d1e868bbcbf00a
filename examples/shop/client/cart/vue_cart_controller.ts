import { Controller } from "@hotwired/stimulus";
import { itemCount, withDrafts, type Drafts, type Line } from "../../common/cart.ts";
import { announceQuantity } from "./count.ts";
import type { Mounted } from "./VueCart.ts";

export default class VueCartController extends Controller {
  static override values = { lines: Array, drafts: Object };

  declare linesValue: Line[];
  declare draftsValue: Drafts;

  #connection?: AbortController;
  #cart?: Mounted;

  override connect(): void {
    this.#connection = new AbortController();
    void this.#mount(this.#connection.signal);
  }

  override disconnect(): void {
    this.#connection?.abort();
    this.#cart?.unmount();
  }

  async #mount(signal: AbortSignal): Promise<void> {
    const { mount } = await import("./VueCart.ts");
    if (signal.aborted) return;
    this.#cart = mount(this.element, this.linesValue, this.draftsValue, (drafts) => {
      this.draftsValue = drafts;
      announceQuantity(this.element, itemCount(withDrafts(this.linesValue, drafts)));
    });
    this.element.addEventListener("turbo:before-morph-element", (event) => this.#morph(event), { signal });
  }

  /** Vue owns what is inside, so a morph only hands over the server's new data. */
  #morph(event: Event & CustomEventInit<{ newElement?: HTMLElement }>): void {
    const lines = event.detail?.newElement?.dataset.vueCartLinesValue;
    if (event.target !== this.element || !lines) return;
    event.preventDefault();
    this.linesValue = JSON.parse(lines) as Line[];
    this.#cart?.update(this.linesValue);
  }
}
