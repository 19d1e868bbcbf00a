import { PolarisController } from "./support/core/controller.ts";
import { all, closest, isShown } from "./support/core/dom.ts";
import { correctRequests } from "./support/forms/request-fields.ts";
import { sharedFields } from "./support/forms/standalone-actions.ts";
import { Submission } from "./support/forms/submission.ts";
import { watchOverflow } from "./support/navigation/overflow.ts";

const GAP = 4;
const IN_COLLECTION = ".Polaris-BulkActions, [data-polaris-ready]";

export class BulkActionsController extends PolarisController {
  static override targets = ["bar"];

  override connect(): void {
    super.connect();
    const { connection } = this;
    correctRequests();
    connection.on("click", (event) => this.#onClick(event));
    connection.afterMorph(() => this.#showMixed());
    this.#showMixed();

    watchOverflow(connection, {
      bar: () => this.part("bar"),
      gap: GAP,
      inOrder: true,
      unseen: () => this.element.closest("[data-polaris-selection]:not([data-selecting])") !== null,
      room(bar) {
        const menu = bar.querySelector<HTMLElement>("[data-polaris-overflow-more=always]");
        return bar.offsetWidth - (menu ? menu.offsetWidth + GAP : 0);
      },
    });
  }

  /** HTML has no attribute for a checkbox's third state. */
  #showMixed(): void {
    for (const box of all<HTMLInputElement>(this.element, "[data-polaris-mixed]")) {
      box.indeterminate = true;
      box.removeAttribute("data-polaris-mixed");
    }
  }

  #onClick(event: MouseEvent): void {
    const button = closest<HTMLButtonElement>(event, "[type=submit], [data-polaris-elsewhere]");
    if (!button || event.defaultPrevented) return;
    // An action on another host waits for a script, which keeps the form's token from it.
    button.type = "submit";

    // Enter in a field presses its form's first submit button, which must never run a bulk action.
    const inField = event.isTrusted && event.detail === 0 && document.activeElement?.matches("input, select");
    if (inField && button.matches(":default")) {
      event.preventDefault();
      this.#saveButtonOf(button.form!)?.click();
    } else if (!button.form && button.hasAttribute("formaction")) this.#submitWithoutForm(button);
  }

  /** A form that shows no Save of its own may be there for its bulk actions alone, so Enter sends nothing. */
  #saveButtonOf(form: HTMLFormElement): HTMLElement | undefined {
    return all<HTMLButtonElement>(document, "button, input[type=submit]").find((button) => {
      if (button.form !== form || button.type !== "submit" || !isShown(button) || button.closest(IN_COLLECTION)) return;
      const { isSave, deletes } = new Submission(form, button);
      return isSave && !deletes;
    });
  }

  /** Rows that hold forms of their own cannot stand inside another, so the selection borrows one. */
  #submitWithoutForm(button: HTMLButtonElement): void {
    const form = Object.assign(document.createElement("form"), { hidden: true });
    const submitter = form.appendChild(button.cloneNode() as HTMLButtonElement);
    const collection = this.element.closest("[data-polaris-ready]") ?? this.element;
    const fields = all<HTMLInputElement>(collection, "[data-polaris-selects=row]:checked, [data-polaris-all-flag]");
    fields.push(...sharedFields(button));

    form.addEventListener("formdata", ({ formData }) => {
      for (const { name, value, disabled } of fields) if (!disabled) formData.append(name, value);
    });
    for (const name of ["id", "form"]) submitter.removeAttribute(name);
    this.element.querySelector(":scope > form")?.remove();
    this.element.append(form);
    form.requestSubmit(submitter);
  }
}
