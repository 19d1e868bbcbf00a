import { all, localeOf } from "../core/dom.ts";
import { formatSize } from "./file-rules.ts";
import type { Lifetime } from "../core/lifetime.ts";
import { fill } from "../core/text.ts";

/** A copy of a template's element, with text in the parts that carry `data-slot`. */
export function fromTemplate(template: HTMLTemplateElement, texts: Record<string, string>): HTMLElement {
  const copy = document.importNode(template.content, true).firstElementChild as HTMLElement;
  for (const [name, text] of Object.entries(texts)) slot(copy, name)?.append(text);
  return copy;
}

export function slot(root: Element, name: string): HTMLElement | null {
  return root.querySelector(`[data-slot=${name}]`);
}

/** The hidden input of each row that stands for a file on the server. */
export function attachedIn(root: Element, row = ""): HTMLInputElement[] {
  return all(root, `[data-polaris-attached] > li${row} > input`);
}

/** One row of a drop zone's list. An image's preview is released when `lifetime` ends. */
export function fileRow(lifetime: Lifetime, template: HTMLTemplateElement, file: File): HTMLElement {
  const row = fromTemplate(template, { name: file.name, size: formatSize(file.size, localeOf(template)) });
  const remove = slot(row, "remove");
  if (remove) remove.ariaLabel &&= fill(remove.ariaLabel, { name: file.name });

  if (file.type.startsWith("image/")) {
    const image = Object.assign(new Image(), { alt: "", src: URL.createObjectURL(file) });
    lifetime.onEnd(() => URL.revokeObjectURL(image.src));
    // The icon stays for a picture that the browser cannot draw.
    lifetime.listen(image, "load", () => slot(row, "preview")?.replaceChildren(image));
  }
  return row;
}
