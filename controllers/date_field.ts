import { PolarisController } from "./support/core/controller.ts";
import { localeOf } from "./support/core/dom.ts";
import { fill } from "./support/core/text.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { keepAtTarget, TypedField } from "./support/forms/typed-field.ts";
import { dateWriter, isDate, refusal, today } from "./support/locale/dates.ts";
import { readDate, type Reading } from "./support/locale/read-date.ts";

const PICKER_INPUT = ".Polaris-DatePicker input";

/** The server renders a native date input. This turns it into a text input that takes the locale's dates. */
export class DateFieldController extends PolarisController {
  static override targets = ["input", "value", "error", "status"];
  static override afterLoad = keepEditsOnMorph;

  readonly #field = new TypedField((name) => this.part(name), {
    upgrade: (input, value, root) => this.#upgrade(input, value, root),
    read: (text, sent) => this.#read(text, sent),
    write: (date) => write(date, localeOf(this.element)),
    speak: (date) => write(date, localeOf(this.element), "full"),
  });

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.#field.start(connection, this.element, this.identifier);
    for (const name of ["input", "change"])
      connection.on(name, (event) => event.target === this.#pickerInput && keepAtTarget(event), { capture: true });
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("polaris-popover:opened", () => this.#showInPicker());
    connection.on("polaris-date-picker:selected", ({ detail }) =>
      this.#field.enter((detail as { start: string }).start),
    );
  }

  get #pickerInput(): HTMLInputElement {
    return this.element.querySelector(PICKER_INPUT)!;
  }

  #upgrade(input: HTMLInputElement, value: HTMLTextAreaElement, root: HTMLElement): void {
    if (input.type !== "date") return;
    const locale = localeOf(root, this.element);
    const sent = input.defaultValue;
    // Firefox may have restored the value, or someone typed into the native input before the script arrived.
    const restored = value.value === value.defaultValue ? undefined : value.value;
    const typed = restored ?? (input.value === (isDate(sent) ? sent : "") ? undefined : input.value);
    if (!isDate(sent)) value.defaultValue = readDate(sent, locale, parseInt(today())).date ?? "";
    root.querySelector<HTMLInputElement>(PICKER_INPUT)!.defaultValue = value.defaultValue;
    input.type = "text";
    input.defaultValue = write(value.defaultValue || sent, locale);
    input.value = typed === undefined ? input.defaultValue : write(typed, locale);
  }

  #read(text: string, sent: string): { value: string; message: string } {
    const locale = localeOf(this.element);
    const reading: Partial<Reading> = sent ? { date: sent } : readDate(text, locale, parseInt(today()));
    const limits = this.#pickerInput;
    const problem = reading.date ? refusal(reading.date, limits) : (reading.problem ?? "unreadable");
    if (!problem) return { value: reading.date!, message: "" };
    const date = write(problem === "early" ? limits.min : problem === "late" ? limits.max : today(), locale);
    return { value: sent, message: fill(this.part("error").dataset[problem], { date }) };
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.target !== this.#field.input || event.key !== "ArrowDown" || !event.altKey) return;
    event.preventDefault();
    this.element.querySelector<HTMLElement>("[popovertarget]")?.click();
  }

  #showInPicker(): void {
    const input = this.#pickerInput;
    input.value = this.#field.value;
    const picker = this.application.getControllerForElementAndIdentifier(
      input.closest("fieldset")!,
      "polaris-date-picker",
    );
    (picker as { focus?: () => void } | null)?.focus?.();
  }
}

/** Text that is no date, such as what a server rejected, stays as it is. */
function write(date: string, locale: string | undefined, dateStyle: "long" | "full" = "long"): string {
  return isDate(date) ? dateWriter(locale, { dateStyle })(date) : date;
}
