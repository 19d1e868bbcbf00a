import { PolarisController } from "./support/core/controller.ts";
import { all, isShown } from "./support/core/dom.ts";
import { isShortcut } from "./support/core/shortcuts.ts";

export class PaginationController extends PolarisController {
  override connect(): void {
    super.connect();
    this.connection.listen(document, "keydown", (event) => this.#onKeydown(event));
  }

  #onKeydown(event: KeyboardEvent): void {
    if (!isShortcut(event, this.element)) return;

    const control = all(this.element, "[data-polaris-keys]").find(({ dataset }) =>
      dataset.polarisKeys!.split(" ").some((key) => isKey(event, key)),
    );
    if (!control || !isShown(control)) return;
    // This also keeps a second pagination on the page from taking the same key.
    event.preventDefault();
    control.click();
  }
}

/** Two digits or more are a key code, as in Polaris React's `Key`. */
function isKey(event: KeyboardEvent, key: string): boolean {
  return /^\d\d+$/.test(key) ? Number(key) === event.keyCode : key.toLowerCase() === event.key.toLowerCase();
}
