import { adminApi, type PickerOptions } from "./support/admin/app-bridge.ts";
import { markFallback } from "./support/admin/fallback.ts";
import { tellFormSaveBar } from "./support/admin/form-save-bar.ts";
import { pickResources } from "./support/admin/resources.ts";
import { PolarisController } from "./support/core/controller.ts";
import { all, closest } from "./support/core/dom.ts";
import { fill } from "./support/core/text.ts";
import { fromTemplate, slot } from "./support/files/file-list.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { ListValue, type Choice } from "./support/lists/list-value.ts";

/** What has been shown of each resource. A form that comes back with errors may have only the ids. */
const titles = new Map<string, string>();
const images = new Map<string, string>();

export class ResourcePickerController extends PolarisController {
  static override afterLoad = keepEditsOnMorph;
  static override targets = ["list", "row", "button"];
  static override values = { options: Object };

  declare optionsValue: PickerOptions;

  #value!: ListValue;
  #isOpen = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.#value = new ListValue(connection, this.element, () => this.#draw());
    markFallback(connection, this.element);
    // The browser focuses the hidden select when a required choice is missing.
    connection.on("focusin", ({ target }) => target === this.#value.select && this.part("button").focus());
    this.#draw();
  }

  async open(): Promise<void> {
    if (this.#isOpen || this.#value.isDisabled || !adminApi("resourcePicker")) return;
    this.#isOpen = true;
    const ids = this.#value.choices.map(({ value }) => value);
    const picked = await pickResources(this.optionsValue, ids).finally(() => (this.#isOpen = false));
    if (!this.element.isConnected) return;
    this.part("button").focus();
    if (!picked) return;

    for (const { id, image } of picked) if (image) images.set(id, image);
    // What stays keeps its place, so that the same choice again is no change.
    const place = (id: string): number => (ids.includes(id) ? ids.indexOf(id) : ids.length);
    this.#set(
      picked.toSorted((a, b) => place(a.id) - place(b.id)).map(({ id, title }) => ({ value: id, label: title })),
    );
    this.report("picked", { resources: picked.map(({ resource }) => resource) });
  }

  remove(event: Event): void {
    const row = closest(event, "li")!;
    const index = this.#rows.indexOf(row);
    this.#set(this.#value.choices.filter(({ value }) => value !== row.dataset.id));
    const next = this.#rows[index] ?? this.#rows.at(-1);
    ((next && slot(next, "remove")) ?? this.part("button")).focus();
  }

  get #rows(): HTMLElement[] {
    return all(this.part("list"), "li");
  }

  #set(choices: Choice[]): void {
    const ids = (): string => String(this.#value.choices.map(({ value }) => value));
    const before = ids();
    this.#value.set(choices);
    if (ids() !== before) tellFormSaveBar(this.#value.select!);
  }

  #draw(): void {
    const { choices } = this.#value;
    for (const { value, label } of choices) if (label !== value) titles.set(value, label);
    for (const image of all<HTMLImageElement>(this.part("list"), "img"))
      images.set(image.closest("li")!.dataset.id!, image.src);
    this.#value.sync();
    this.part("button").ariaDisabled = adminApi("resourcePicker") ? null : "true";

    const template = this.part<HTMLTemplateElement>("row");
    const rows = choices.map(({ value }) => this.#rowFor(value, template));
    const describe = (rows: HTMLElement[]): string =>
      String(rows.map((row) => row.dataset.id! + slot(row, "title")!.textContent));
    if (describe(rows) !== describe(this.#rows)) this.part("list").replaceChildren(...rows);
  }

  #rowFor(id: string, template: HTMLTemplateElement): HTMLElement {
    const title = titles.get(id) ?? id;
    const row = fromTemplate(template, { title });
    const remove = slot(row, "remove")!;
    row.dataset.id = id;
    remove.ariaLabel = fill(remove.ariaLabel!, { title });
    if (images.has(id))
      slot(row, "image")!.replaceChildren(Object.assign(new Image(), { alt: "", src: images.get(id) }));
    return row;
  }
}
