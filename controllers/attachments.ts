import { tellFormSaveBar } from "./support/admin/form-save-bar.ts";
import { PolarisController } from "./support/core/controller.ts";
import { followSubmissions } from "./support/forms/submissions.ts";
import { directUpload, type ActiveStorage } from "./support/files/direct-upload.ts";
import { all, closest, localeOf } from "./support/core/dom.ts";
import { afterReset, announceChange } from "./support/forms/field.ts";
import { attachedIn, fileRow, slot } from "./support/files/file-list.ts";
import { formatSize } from "./support/files/file-rules.ts";
import { Lifetime } from "./support/core/lifetime.ts";
import { fill } from "./support/core/text.ts";

const LIBRARY = "@rails/activestorage";
/** A row that the browser added. Its state is "uploading", "failed" or "done". */
const ADDED = "[data-upload]";

/** Beside a drop zone: the files that the server has or is being sent, each as a row that submits its id. */
export class AttachmentsController extends PolarisController {
  static override targets = ["list", "row", "blank"];
  static override values = { url: String, required: Boolean };

  /** Loads Active Storage. This finds it in an import map: with a bundler, set `() => import("@rails/activestorage")`. */
  static library = (): Promise<ActiveStorage> =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ LIBRARY) as Promise<ActiveStorage>;
  /** Gives headers for each request that asks the app for a place to upload to. The admin's ID token is added unasked. */
  static headers = (): Record<string, string> | Promise<Record<string, string>> => ({});

  declare urlValue: string;
  declare requiredValue: boolean;

  readonly #uploads = new Map<HTMLElement, { file: File; attempt?: Lifetime }>();
  /** The submission that waits for the uploads. */
  #resubmit?: () => void;

  override connect(): void {
    super.connect();
    const { connection } = this;
    // A page restored by Back has the rows, but not their files or previews.
    for (const row of all(this.#list, ADDED)) {
      if (this.#uploads.has(row)) continue;
      if (row.dataset.upload === "done") row.querySelector("img")?.remove();
      else row.remove();
    }
    this.#sync();

    connection.on("polaris-drop-zone:drop", ({ detail }) => this.#take((detail as { accepted: File[] }).accepted));
    connection.on("click", (event) => this.#onClick(event));
    connection.listen(document, "submit", (event) => this.#holdSubmit(event), { capture: true });
    followSubmissions(connection, { saved: ({ form }) => form === this.#input.form && this.#handOver() });
    connection.on(
      "turbo:before-morph-element",
      (event) => (event.target as Element).matches(ADDED) && event.preventDefault(),
    );
    // A morph pairs the server's rows by position, so a removal is carried over by value.
    connection.beforeMorph((incoming) => {
      const removed = attachedIn(this.element, "[data-removed]").map(({ value }) => value);
      for (const { value, parentElement } of attachedIn(incoming))
        if (removed.includes(value)) this.#setRemoved(parentElement!, true);
    });
    connection.afterMorph(() => this.#sync());
    afterReset(
      connection,
      () => this.#input,
      () => this.#restore(),
    );
    connection.onEnd(() => this.#uploads.forEach((_, row) => row.dataset.upload === "uploading" && this.#fail(row)));
  }

  get #input(): HTMLInputElement {
    return this.element.querySelector("input[type=file]")!;
  }

  get #list(): HTMLElement {
    return this.part("list");
  }

  get #rows(): HTMLElement[] {
    return all(this.#list, "li:not([hidden])");
  }

  #take(files: File[]): void {
    if (files.length > 0 && !this.#input.multiple) this.#rows.forEach((row) => this.#drop(row));
    for (const file of this.urlValue ? files : []) {
      const row = fileRow(this.connection, this.part("row"), file);
      // With an id of its own, a morph never takes the row for one of the server's.
      row.id = `polaris-upload-${Math.random().toString(36).slice(2)}`;
      slot(row, "progress")!.ariaLabel = file.name;
      this.#uploads.set(row, { file });
      this.#list.append(row);
      void this.#upload(row);
    }
    if (this.urlValue) this.report("taken");
    this.#sync();
  }

  async #upload(row: HTMLElement): Promise<void> {
    const upload = this.#uploads.get(row)!;
    const attempt = (upload.attempt = new Lifetime());
    const progress = slot(row, "progress") as HTMLProgressElement;
    const settings = this.constructor as typeof AttachmentsController;
    row.dataset.upload = "uploading";
    slot(row, "error")!.textContent = "";
    progress.removeAttribute("value");

    try {
      const [library, headers] = await Promise.all([settings.library(), settings.headers()]);
      const onProgress = (fraction: number): void => void (progress.value = fraction);
      const value = await directUpload(attempt, library, {
        file: upload.file,
        url: this.urlValue,
        headers,
        onProgress,
      });
      if (attempt.signal.aborted) return;
      Object.assign(row.querySelector("input") ?? {}, { value, disabled: false });
      row.dataset.upload = "done";
      this.report("uploaded", { file: upload.file, value });
      this.#changed();
    } catch (error) {
      if (attempt.signal.aborted) return;
      this.#fail(row);
      this.report("failed", { file: upload.file, error });
    }
  }

  #fail(row: HTMLElement): void {
    const { file, attempt } = this.#uploads.get(row)!;
    const error = slot(row, "error")!;
    attempt?.end();
    row.dataset.upload = "failed";
    error.textContent = fill(error.dataset.message, { name: file.name });
    this.#resubmit = undefined;
  }

  #onClick(event: Event): void {
    const button = closest(event, "button[data-slot]");
    const row = button?.closest("li");
    if (!row || !this.#list.contains(row)) return;

    if (button!.dataset.slot === "retry") {
      void this.#upload(row);
      return slot(row, "remove")!.focus();
    }
    const next = this.#rows[this.#rows.indexOf(row) + 1];
    ((next && slot(next, "remove")) ?? this.#input).focus();
    this.#resubmit = undefined;
    this.#drop(row);
    this.#changed();
  }

  /** A row of the server's is only hidden, so that a reset can bring it back. */
  #drop(row: HTMLElement): void {
    this.#uploads.get(row)?.attempt?.end();
    this.#uploads.delete(row);
    if (row.matches(ADDED)) row.remove();
    else this.#setRemoved(row, true);
  }

  #setRemoved(row: HTMLElement, removed: boolean): void {
    row.hidden = row.toggleAttribute("data-removed", removed);
    row.querySelector("input")?.toggleAttribute("disabled", removed);
  }

  #holdSubmit(event: SubmitEvent): void {
    const { form } = this.#input;
    const failed = this.#list.querySelector("[data-upload=failed]");
    if (event.target !== form || !(failed ?? this.#list.querySelector("[data-upload=uploading]"))) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    if (failed) slot(failed, "retry")!.focus();
    else this.#resubmit = () => form!.requestSubmit(event.submitter?.isConnected ? event.submitter : null);
  }

  #changed(): void {
    this.#sync();
    announceChange(this.optionalPart("blank") ?? this.#list);
    tellFormSaveBar(this.optionalPart("blank") ?? this.#input);
    if (this.#list.querySelector("[data-upload=uploading]")) return;
    const resubmit = this.#resubmit;
    this.#resubmit = undefined;
    resubmit?.();
  }

  /** Once saved, the rows are the server's to keep or drop. */
  #handOver(): void {
    for (const row of all(this.#list, "[data-removed]")) row.remove();
    for (const row of all(this.#list, ADDED)) delete row.dataset.upload;
    this.#uploads.clear();
  }

  #restore(): void {
    for (const row of all(this.#list, ADDED)) this.#drop(row);
    for (const row of all(this.#list, "[data-removed]")) this.#setRemoved(row, false);
    this.#resubmit = undefined;
    this.#sync();
  }

  #sync(): void {
    // After a refused submission, the server lists the uploaded files itself.
    const listed = attachedIn(this.element, `:not(${ADDED})`).map(({ value }) => value);
    for (const row of all(this.#list, ADDED))
      if (listed.includes(row.querySelector("input")?.value ?? "")) this.#drop(row);

    for (const size of all(this.#list, "[data-bytes]:empty"))
      size.append(formatSize(Number(size.dataset.bytes), localeOf(size)));
    this.#input.required = this.requiredValue && this.#rows.length === 0;
  }
}
