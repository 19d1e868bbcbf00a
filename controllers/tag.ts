import { PolarisController } from "./support/core/controller.ts";
import { tabbables } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { announceChange } from "./support/forms/field.ts";

export class TagController extends PolarisController {
  static override afterLoad = keepEditsOnMorph;

  /** A tag with a name is only hidden, so that a reset can bring it back. */
  remove(): void {
    const input = this.element.querySelector("input");
    if (!this.allows("remove", { value: input?.value ?? this.element.textContent.trim() })) return;
    if (this.element.contains(document.activeElement)) this.#neighbour?.focus();
    if (!input) return this.element.remove();
    input.checked = false;
    announceChange(input);
  }

  /** The next control in the smallest part of the page that has another, or else the one before. */
  get #neighbour(): HTMLElement | undefined {
    for (let area = this.element.parentElement; area; area = area.parentElement) {
      const controls = tabbables(area);
      const own = controls.filter((control) => this.element.contains(control));
      const index = controls.indexOf(own[0]!);
      const neighbour = controls[index + own.length] ?? controls[index - 1];
      if (neighbour) return neighbour;
    }
    return undefined;
  }
}
