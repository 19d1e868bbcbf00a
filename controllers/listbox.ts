import { PolarisController } from "./support/core/controller.ts";
import { setAttribute } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { ListCore } from "./support/lists/list-core.ts";

export class ListboxController extends PolarisController {
  static override afterLoad = keepEditsOnMorph;

  override connect(): void {
    super.connect();
    // A combobox works the list that it holds.
    if (this.element.closest(".Polaris-Combobox__Listbox")) return;

    const { connection } = this;
    const core: ListCore = new ListCore(this, connection, {
      onRender() {
        const { list, value } = core;
        if (!list) return;
        setAttribute(list, "aria-disabled", value.isDisabled || null);
        setAttribute(list, "tabindex", value.isDisabled ? null : 0);
      },
    });
    core.render();
    connection.on("keydown", (event) => !core.value.isDisabled && core.onKeydown(event));
    // The browser focuses the select when a required choice is missing.
    connection.on("focusin", ({ target }) => target === core.value.select && core.control.focus());
  }
}
