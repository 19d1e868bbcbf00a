import { PolarisController } from "./support/core/controller.ts";
import { endsAtLogin, saves } from "./support/forms/destination.ts";
import { all, closest, closestDeep, localeOf, overlayOf, setAttribute } from "./support/core/dom.ts";
import { announceChange } from "./support/forms/field.ts";
import { watchFileDrags } from "./support/files/file-drag.ts";
import { attachedIn, fileRow, fromTemplate, slot } from "./support/files/file-list.ts";
import { fewNames, refusalLines } from "./support/files/file-names.ts";
import { formatSize, isAccepted, isSameFile, mayBeAccepted } from "./support/files/file-rules.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { fill } from "./support/core/text.ts";
import { boxOf } from "./support/core/geometry.ts";

interface SubmitEnd {
  success?: boolean;
  fetchResponse?: { response: Response };
  formSubmission?: { submitter?: HTMLElement | null };
}

export interface FileRejection {
  file: File;
  reason: "type" | "size" | "count" | "veto";
  message: string;
}

export class DropZoneController extends PolarisController {
  static override targets = ["input", "zone", "list", "file", "rejections", "rejection", "status"];
  static override values = { maxFiles: Number, maxSize: Number, onPage: Boolean };

  declare maxFilesValue: number;
  declare maxSizeValue: number;
  declare onPageValue: boolean;

  /** What the input held before a pick, which replaces all of it. */
  #files: File[] = [];
  #rejections: FileRejection[] = [];
  #drawn?: Lifetime;
  /** True while the controller dispatches `input` and `change` itself. */
  #reporting = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.#files = this.files;
    this.#draw();

    connection.on("click", (event) => this.#onClick(event));
    for (const name of ["input", "change", "cancel"])
      connection.on(name, (event) => this.#onPick(event), { capture: true });
    connection.listen(document, "paste", (event) => this.#onPaste(event));
    connection.listen(document, "reset", (event) => !event.defaultPrevented && this.#emptyFor(event.target));
    // Following submissions would add a kilobyte to a page that has only a drop zone.
    connection.listen(document, "turbo:submit-end", ({ target, detail }: CustomEvent<SubmitEnd>) => {
      const { form } = this.#input;
      const { success, formSubmission, fetchResponse } = detail;
      if (form && success && saves(form, formSubmission?.submitter) && !endsAtLogin(form, fetchResponse?.response))
        this.#emptyFor(target);
    });
    watchFileDrags(connection, this.onPageValue ? document : this.element, {
      enabled: () => this.#enabled,
      onDrag: (types) => this.#showDrag(types),
      onDrop: (files, folders) => this.#add(files, folders),
    });

    const resize = (): void => void requestAnimationFrame(() => this.#fitWidth());
    connection.own(new ResizeObserver(resize)).observe(this.element);
    connection.beforeMorph((incoming) => this.#forgetStored(incoming));
    connection.afterMorph(() => this.#setFiles(this.#files));
    connection.onEnd(() => this.#drawn?.end());
  }

  /** The files that the form will send. */
  get files(): File[] {
    return [...(this.#input.files ?? [])];
  }

  /** Opens the browser's file picker. */
  open(): void {
    this.#input.click();
  }

  /** Checks files and takes those that pass, as if they were dropped. */
  add(files: Iterable<File>): void {
    this.#add([...files]);
  }

  remove(file: File): void {
    const index = this.#files.indexOf(file);
    if (index < 0 || !this.#enabled || !this.allows("remove", { file })) return;

    const hadFocus = this.optionalPart("list")?.contains(document.activeElement);
    this.#rejections = [];
    this.#change(this.#files.toSpliced(index, 1), "removed", [file]);
    const buttons = this.#removeButtons;
    if (hadFocus) (buttons[index] ?? buttons.at(-1) ?? this.#input).focus();
  }

  /** Empties the input without an event, for when something else has taken over its files. */
  clear(): void {
    this.#setFiles([]);
  }

  get #input(): HTMLInputElement {
    return this.part("input");
  }

  get #removeButtons(): HTMLElement[] {
    const list = this.optionalPart("list");
    return list ? all(list, "[data-slot=remove]") : [];
  }

  get #enabled(): boolean {
    return !this.#input.matches(":disabled");
  }

  #onClick(event: Event): void {
    const file = this.#files[this.#removeButtons.indexOf(closest(event, "[data-slot=remove]")!)];
    if (file) return this.remove(file);

    const ownControl = closest(event, "a, label, input, select, textarea, button:not(.Polaris-DropZone-FileUpload *)");
    const target = event.target as Element;
    if (!ownControl && this.part("zone").contains(target) && overlayOf(target) === overlayOf(this.element)) this.open();
  }

  /** The page hears of a pick only once the input holds what was accepted. */
  #onPick(event: Event): void {
    if (event.target !== this.#input || this.#reporting) return;
    event.stopPropagation();
    if (event.type !== "input") this.#add(event.type === "change" ? this.files : []);
  }

  #onPaste(event: ClipboardEvent): void {
    const files = [...(event.clipboardData?.files ?? [])];
    const meant =
      this.element.contains(document.activeElement) ||
      (this.onPageValue &&
        !closestDeep(event, ":read-write") &&
        !document.activeElement?.matches(":read-write, [type=file]"));
    if (files.length === 0 || !meant || !this.#enabled || event.defaultPrevented) return;
    event.preventDefault();
    this.#add(files);
  }

  #emptyFor(form: EventTarget | null): void {
    if (form !== this.#input.form) return;
    this.#rejections = [];
    this.#setFiles([]);
  }

  /** A server that refuses a form may store its files all the same, and list them as attached. */
  #forgetStored(incoming: Element): void {
    const known = attachedIn(this.element).map(({ value }) => value);
    const stored = attachedIn(incoming).map(
      ({ value, parentElement }) => known.includes(value) || slot(parentElement!, "name")?.textContent,
    );
    this.#files = this.#files.filter(({ name }) => !stored.includes(name));
  }

  #add(files: File[], folders?: Set<File>): void {
    if (files.length === 0) return this.#setFiles(this.#files);
    const kept = this.#input.multiple ? this.#files : [];
    const attached = this.#input.multiple ? all(this.element, "[data-polaris-attached] > :not([hidden])").length : 0;
    const accepted: File[] = [];
    const rejected: FileRejection[] = (this.#rejections = []);

    for (const file of files) {
      const held = [...kept, ...accepted];
      if (held.some((other) => isSameFile(other, file))) continue;
      const rejection = this.#check(file, attached + held.length, folders?.has(file));
      if (rejection) rejected.push(rejection);
      else accepted.push(file);
    }

    if (accepted.length > 0) this.#change([...kept, ...accepted], "added", accepted);
    else this.#setFiles(this.#files);
    this.report("drop", { files, accepted, rejected });
  }

  #check(file: File, held: number, isFolder = false): FileRejection | undefined {
    const count = this.#input.multiple ? this.maxFilesValue || Infinity : 1;
    const asked = { file, message: "" };
    let reason: FileRejection["reason"];

    if (isFolder || !isAccepted(file, this.#input.accept)) reason = "type";
    else if (file.size > (this.maxSizeValue || Infinity)) reason = "size";
    else if (held >= count) reason = "count";
    else if (!this.allows("add", asked)) reason = "veto";
    else return undefined;

    const size = formatSize(this.maxSizeValue, localeOf(this.element));
    return {
      file,
      reason,
      message: asked.message || fill(this.optionalPart("rejections")?.dataset[reason], { size, count }),
    };
  }

  #change(files: File[], verb: "added" | "removed", changed: File[]): void {
    this.#setFiles(files);
    const status = this.optionalPart("status");
    if (status) status.textContent = fill(status.dataset[verb], { name: fewNames(changed, localeOf(this.element)) });

    this.#reporting = true;
    announceChange(this.#input);
    this.#reporting = false;
  }

  #setFiles(files: File[]): void {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    this.#input.files = transfer.files;
    this.#files = files;
    this.#draw();
  }

  #draw(): void {
    this.#drawn?.end();
    const drawn = (this.#drawn = new Lifetime());
    const rows = (): HTMLElement[] => this.#files.map((file) => fileRow(drawn, this.part("file"), file));
    const errors = (): HTMLElement[] =>
      refusalLines(this.#rejections, localeOf(this.element)).map((message) =>
        fromTemplate(this.part("rejection"), { message }),
      );

    this.optionalPart("list")?.replaceChildren(...rows());
    this.optionalPart("rejections")?.replaceChildren(...errors());
    this.part("zone").toggleAttribute("data-polaris-connected", true);
    this.#showDrag(undefined);
    this.#fitWidth();
  }

  #showDrag(types: string[] | undefined): void {
    const welcome = types?.every((type) => mayBeAccepted(type, this.#input.accept));
    setAttribute(this.part("zone"), "data-polaris-drag", types && (welcome ? "accept" : "reject"));
  }

  #fitWidth(): void {
    const zone = this.optionalPart("zone");
    const current = zone?.className.match(/Polaris-DropZone--size\w+/)?.[0];
    const width = current && boxOf(zone).width;
    if (width)
      zone.classList.replace(
        current,
        `Polaris-DropZone--size${width < 100 ? "Small" : width < 160 ? "Medium" : "Large"}`,
      );
  }
}
