import { PolarisController } from "./support/core/controller.ts";
import { setAttribute } from "./support/core/dom.ts";
import { fill } from "./support/core/text.ts";

const plain = (name: string): string => name.trim().toLowerCase();

/** Keeps a saved view from getting an empty name, or that of another view. */
export class ViewNameController extends PolarisController<HTMLFormElement> {
  static override targets = ["input", "error"];
  static override values = { names: Array, renames: Boolean, message: String, locked: Boolean };

  declare namesValue: string[];
  declare renamesValue: boolean;
  declare messageValue: string;
  declare lockedValue: boolean;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const dialog = this.element.closest("dialog")!;
    for (const name of ["input", "focusin"]) connection.on(name, () => this.#check());
    connection.listen(dialog, "close", () => {
      this.element.reset();
      this.#check();
    });
    connection.keepOnMorph(
      (element, attribute) => attribute === "value" && dialog.open && element === this.part("input"),
    );
    connection.listen(
      dialog,
      "turbo:morph-element",
      connection.batched(() => this.#check()),
    );
    this.#check();
  }

  #check(): void {
    const input = this.part<HTMLInputElement>("input");
    const error = this.part("error");
    const { value, defaultValue } = input;
    const own = this.renamesValue ? defaultValue : undefined;
    const taken = this.namesValue.some((name) => name !== own && plain(name) === plain(value));

    error.hidden = !taken;
    error.querySelector("[role=alert]")!.textContent = taken ? fill(this.messageValue, { name: value }) : "";
    setAttribute(input, "aria-invalid", taken || null);
    setAttribute(input, "aria-describedby", `${error.id} ${input.id}-CharacterCounter`);
    input.closest(".Polaris-TextField")!.classList.toggle("Polaris-TextField--error", taken);

    const save = [...this.element.elements].find((control) => control.matches("[type=submit]"))!;
    const blocked = taken || this.lockedValue || !plain(value) || value === own;
    save.toggleAttribute("disabled", blocked);
    save.classList.toggle("Polaris-Button--disabled", blocked);
  }
}
