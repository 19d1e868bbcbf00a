import type { Lifetime } from "../core/lifetime.ts";

export interface FileDragHandlers {
  enabled: () => boolean;
  /** Gets the types of the files while they are over the target, and undefined once they are not. */
  onDrag: (types: string[] | undefined) => void;
  onDrop: (files: File[], folders: Set<File>) => void;
}

/** Follows files that are dragged over a target. Dragged text and links are left alone. */
export function watchFileDrags(
  lifetime: Lifetime,
  target: EventTarget,
  { enabled, onDrag, onDrop }: FileDragHandlers,
): void {
  /** The element entered last. Leaving any other is only a move between children. */
  let over: EventTarget | null = null;
  const itemsOf = ({ dataTransfer }: DragEvent): DataTransferItem[] =>
    [...(dataTransfer?.items ?? [])].filter(({ kind }) => kind === "file");
  const claims = (event: DragEvent): boolean => {
    // A zone inside this target has the first say.
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return false;
    // Even a disabled zone keeps the browser from leaving the page for the file.
    event.preventDefault();
    return enabled();
  };

  lifetime.listen(target, "dragenter", (event) => {
    over = event.target;
    onDrag(claims(event) ? itemsOf(event).map(({ type }) => type) : undefined);
  });
  lifetime.listen(target, "dragover", claims);
  lifetime.listen(target, "dragleave", (event) => event.target === over && onDrag(undefined));
  lifetime.listen(target, "drop", (event) => {
    onDrag(undefined);
    if (!claims(event)) return;
    const files = [...event.dataTransfer!.files];
    const items = itemsOf(event);
    onDrop(files, new Set(files.filter((_, index) => items[index]?.webkitGetAsEntry()?.isDirectory)));
  });
}
