import { PolarisController } from "./support/core/controller.ts";
import { all, localeOf } from "./support/core/dom.ts";
import { fill } from "./support/core/text.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { holdUnread, TypedField } from "./support/forms/typed-field.ts";
import { marksOf, toDecimal } from "./support/locale/decimals.ts";
import { NumberRules } from "./support/locale/number-rules.ts";

/** The server renders an input that takes only a plain decimal. This lets it take the locale's numbers and money. */
export class NumberFieldController extends PolarisController {
  static override targets = ["input", "value", "error", "status"];
  static override values = { min: String, max: String, step: String, currency: String };
  static override afterLoad = keepEditsOnMorph;

  /** Whether the marks between the thousands are those that the field wrote, and not typed ones. */
  #ownGroups = false;

  readonly #field: TypedField = new TypedField((name) => this.part(name), {
    upgrade: (input, value, root) => this.#upgrade(input, value, root),
    read: (text, sent) => {
      const rules = this.#rules();
      const { value, problem, details = {} } = sent ? rules.check(toDecimal(sent)!) : rules.read(text, this.#ownGroups);
      return { value, message: problem ? fill(this.part("error").dataset[problem], details) : "" };
    },
    write: (value) => this.#write(value),
    speak: (value) => this.#write(value),
  });

  override connect(): void {
    super.connect();
    const { connection } = this;
    const field = this.#field;
    const noteGroups = (): void => void (this.#ownGroups = field.input.value === this.#write(field.value));
    connection.on("input", (event) => this.#onInput(event), { capture: true });
    field.start(connection, this.element, this.identifier);
    connection.on("focusin", noteGroups);
    connection.on("change", noteGroups);
    connection.on("focusout", () => (this.#ownGroups = false));
    connection.on("keydown", (event) => this.#onKeydown(event));
    holdUnread(connection, () => (field.input.value && !field.value ? field.input : undefined));
  }

  /** A morph's markup has its own settings, but is not on the page yet. */
  #rules(root: HTMLElement = this.element): NumberRules {
    const setting = (name: string): string => root.getAttribute(`data-${this.identifier}-${name}-value`) ?? "";
    const beside = all(root, ".Polaris-TextField__Prefix, .Polaris-TextField__Suffix").map((part) => part.textContent);
    return new NumberRules({
      locale: localeOf(root, this.element),
      currency: setting("currency"),
      min: setting("min"),
      max: setting("max"),
      step: setting("step"),
      beside: beside.join(" "),
    });
  }

  /** Text that is no plain decimal, such as what a server rejected, stays as it is. */
  #write(value: string, rules = this.#rules()): string {
    const decimal = toDecimal(value.trim());
    return decimal ? rules.write(decimal) : value;
  }

  #upgrade(input: HTMLInputElement, value: HTMLTextAreaElement, root: HTMLElement): void {
    if (!input.pattern) return;
    const rules = this.#rules(root);
    const sent = input.defaultValue;
    // Firefox may have restored the value.
    if (value.value !== value.defaultValue) input.value = this.#write(value.value, rules);
    const decimal = toDecimal(sent.trim());
    value.defaultValue = (decimal ? rules.check(decimal) : rules.read(sent)).value;
    // What was typed before the script arrived stays, because only an untouched input follows its default.
    input.defaultValue = this.#write(value.defaultValue || sent, rules);
    for (const name of ["pattern", "title"]) input.removeAttribute(name);

    const sign = root.querySelector("[data-currency-sign]");
    if (!sign) return;
    const { text, follows } = rules.sign;
    sign.textContent = text;
    if (!follows || root.querySelector(".Polaris-TextField__Suffix")) return;
    const holder = sign.closest(".Polaris-TextField__Prefix")!;
    holder.className = "Polaris-TextField__Suffix";
    input.classList.add("Polaris-TextField__Input--suffixed");
    input.after(holder);
  }

  #onInput({ target, inputType = "", data }: Partial<InputEvent>): void {
    if (target !== this.#field.input) return;
    const { group } = marksOf(localeOf(this.element));
    this.#ownGroups &&= inputType.startsWith("delete") || (inputType === "insertText" && !data?.includes(group));
  }

  #onKeydown(event: KeyboardEvent): void {
    const { input, value } = this.#field;
    const direction = ({ ArrowUp: 1, ArrowDown: -1 } as const)[event.key];
    if (event.target !== input || !direction || event.isComposing || input.readOnly || (input.value && !value)) return;
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.#field.enter(this.#rules().stepped(toDecimal(value) ?? "0", direction));
  }
}
