import type { DropzoneProps } from "./dropzone-view.tsx";
import { FieldIslandController } from "./field.ts";
import type { Props } from "./types.ts";

/** Polaris React's own DropZone. With a `name` prop, its files are in a native input of that name. */
export default class ReactDropzoneController extends FieldIslandController<HTMLInputElement> {
  static override component = (): Promise<unknown> => import("./dropzone-view.tsx");

  #rejected: File[] = [];

  override connect(): void {
    super.connect();
    this.connection.listen(document, "reset", ({ target }) => {
      if (target === this.field?.form) this.#rejected = [];
    });
  }

  override get props(): Props {
    const given = Object.entries(super.props).filter(([name, value]) => value !== null && name !== "dispatch");
    const { field } = this;
    const own: DropzoneProps = {
      files: this.#files,
      rejected: this.#rejected,
      needsInput: !field || this.container.contains(field),
      ...(field?.closest("fieldset:disabled") && { disabled: true }),
      onDrop: (files, accepted, rejected) => this.#drop(files, accepted, rejected),
      onRemove: (file) => this.#remove(file),
      onDragEnter: () => this.report("drag-enter"),
      onDragLeave: () => this.report("drag-leave"),
    };
    return { ...Object.fromEntries(given), ...own };
  }

  protected get field(): HTMLInputElement | null {
    return this.element.querySelector("input[type=file][name]");
  }

  get #files(): File[] {
    return [...(this.field?.files ?? [])];
  }

  #drop(files: File[], acceptedFiles: File[], rejectedFiles: File[]): void {
    this.#rejected = rejectedFiles;
    const added = acceptedFiles.filter((file) => !this.#files.some((held) => isSame(held, file)));
    if (added.length > 0) this.#hold(this.field?.multiple ? [...this.#files, ...added] : added);
    this.update();

    this.report("drop", { files, acceptedFiles, rejectedFiles });
    if (acceptedFiles.length > 0) this.report("drop-accepted", { files: acceptedFiles });
    if (rejectedFiles.length > 0) this.report("drop-rejected", { files: rejectedFiles });
  }

  #remove(file: File): void {
    this.container.querySelector("input")?.focus();
    this.#hold(this.#files.filter((held) => held !== file));
    this.report("removed", { file });
  }

  #hold(files: File[]): void {
    if (!this.field) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    this.field.files = transfer.files;
    this.announceChange();
  }
}

function isSame(one: File, other: File): boolean {
  return one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;
}
