import { PolarisController } from "./support/core/controller.ts";
import { dateWriter, refusal, today } from "./support/locale/dates.ts";
import { localeOf, setAttribute } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { afterReset } from "./support/forms/field.ts";
import { readDate } from "./support/locale/read-date.ts";
import { fill } from "./support/core/text.ts";

/**
 * The server renders a native date input. This turns it into a text input, and hands its name to a hidden field that
 * holds the date which the text stands for.
 */
export class DateFieldController extends PolarisController {
  static override targets = ["input", "value", "error", "status"];
  static override afterLoad = keepEditsOnMorph;

  /** The date that the last `change` event told of. */
  #committed = "";

  override connect(): void {
    super.connect();
    const { connection } = this;
    const refresh = (): void => {
      this.#committed = this.#value.value = this.#read().date;
      this.#showProblem(this.#input !== document.activeElement && this.#input.value !== this.#input.defaultValue);
    };
    this.#upgrade(this.element);
    refresh();

    for (const name of ["input", "change"]) connection.on(name, (event) => this.#onEdit(event), { capture: true });
    connection.on("invalid", () => this.#showProblem(true), { capture: true });
    connection.on("keydown", (event) => this.#onKeydown(event));
    connection.on("polaris-popover:opened", () => this.#showInPicker());
    connection.on("polaris-date-picker:selected", ({ detail }) => this.#enter((detail as { start: string }).start));
    connection.beforeMorph((incoming) => this.#upgrade(incoming));
    connection.afterMorph(refresh);
    connection.listen(window, "pageshow", refresh);
    afterReset(connection, () => this.optionalPart("input"), refresh);
  }

  get #input(): HTMLInputElement {
    return this.part("input");
  }

  get #value(): HTMLTextAreaElement {
    return this.part("value");
  }

  get #pickerInput(): HTMLInputElement {
    return this.element.querySelector(".Polaris-DatePicker input")!;
  }

  #write(date: string, dateStyle: "long" | "full" = "long"): string {
    return date && dateWriter(localeOf(this.element), { dateStyle })(date);
  }

  /** Also runs on the markup that a morph brings, which then matches the page's. */
  #upgrade(root: HTMLElement): void {
    const find = (name: string): HTMLInputElement | null =>
      root.querySelector(`[data-${this.identifier}-target=${name}]`);
    const [input, value] = [find("input"), find("value")];
    if (input?.type !== "date" || !value) return;

    // Firefox may have restored the value, or someone typed into the native input before the script arrived.
    const typed = [value, input].find((field) => field.value !== field.defaultValue)?.value;
    input.type = "text";
    input.defaultValue = this.#write(input.defaultValue);
    input.value = typed === undefined ? input.defaultValue : this.#write(typed);
    setAttribute(value, "name", input.getAttribute("name"));
    input.removeAttribute("name");
  }

  /** The date that the text stands for, or why there is none. */
  #read(): { date: string; message: string } {
    const input = this.#input;
    const text = input.value.trim();
    if (!input.value) return { date: "", message: "" };
    // What the server sent is not read again, so that it survives whatever its year.
    const reading =
      text === input.defaultValue
        ? { date: this.#value.defaultValue }
        : readDate(text, localeOf(input), parseInt(today()));
    const limits = this.#pickerInput;
    const problem = reading.date ? refusal(reading.date, limits) : (reading.problem ?? "unreadable");
    const date = this.#write(problem === "early" ? limits.min : problem === "late" ? limits.max : today());
    const message = problem ? fill(this.part("error").dataset[problem], { date }) : "";
    return { date: problem && text !== input.defaultValue ? "" : (reading.date ?? ""), message };
  }

  /** Only the named input's events leave the field, and only when the date changes. */
  #onEdit(event: Event): void {
    const { target, type } = event;
    const value = this.#value;
    if (target === value) {
      if (value.value === this.#read().date) return;
      this.#input.value = this.#write((this.#committed = value.value));
      return this.#showProblem(true);
    }
    if (target !== this.#input && target !== this.#pickerInput) return;
    // Stopping it at the input still lets the input's own actions hear it.
    target.addEventListener(type, () => event.stopPropagation(), { once: true });
    if (target !== this.#input || (event as InputEvent).isComposing) return;
    if (type === "change") this.#enter(this.#read().date);
    else this.#take();
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.target !== this.#input || event.key !== "ArrowDown" || !event.altKey) return;
    event.preventDefault();
    this.element.querySelector<HTMLElement>("[popovertarget]")?.click();
  }

  #showInPicker(): void {
    const input = this.#pickerInput;
    input.value = this.#value.value;
    const picker = this.application.getControllerForElementAndIdentifier(
      input.closest("fieldset")!,
      "polaris-date-picker",
    );
    (picker as { focus?: () => void } | null)?.focus?.();
  }

  /** Follows the text while it is typed. A problem is not shown yet, since the text may be unfinished. */
  #take(): void {
    const { date } = this.#read();
    const value = this.#value;
    this.#showProblem(false);
    if (date === value.value) return;
    value.value = date;
    value.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Writes the date out, which shows how the text was understood. */
  #enter(date: string): void {
    if (date) this.#input.value = this.#write(date);
    else if (!this.#input.value.trim()) this.#input.value = "";
    this.#take();
    this.#showProblem(true);
    this.part("status").textContent = this.#read().message || this.#write(date, "full");
    if (date === this.#committed) return;
    this.#committed = date;
    this.#value.dispatchEvent(new Event("change", { bubbles: true }));
  }

  #showProblem(visible: boolean): void {
    const [input, error] = [this.#input, this.part("error")];
    const { message } = this.#read();
    const shown = visible && !!message;
    const invalid = shown || "server" in error.dataset;
    input.setCustomValidity(message);
    error.hidden = !shown;
    error.querySelector("[data-message]")!.textContent = shown ? message : "";
    setAttribute(input, "aria-invalid", invalid || null);
    input.closest(".Polaris-TextField")!.classList.toggle("Polaris-TextField--error", invalid);
  }
}
