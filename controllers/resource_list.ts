import type { ActionEvent } from "@hotwired/stimulus";
import { PolarisController } from "./support/core/controller.ts";
import { followRowClicks } from "./support/tables/row-clicks.ts";
import { Selection } from "./support/tables/selection.ts";

const ITEM = ".Polaris-ResourceItem";

export class ResourceListController extends PolarisController {
  #selection!: Selection;

  override connect(): void {
    super.connect();
    this.#selection = new Selection(this.connection, this.element, {
      row: ITEM,
      selectedClass: "Polaris-ResourceItem--selected",
      onChange: (detail) => this.report("change", detail),
    });
    followRowClicks(this.connection, this.element, ITEM);
  }

  /** The ids of the selected items on this page. */
  get selectedIds(): string[] {
    return this.#selection.ids;
  }

  clearSelection(): void {
    this.#selection.clear();
  }

  /** Follows a link to the chosen order, which Turbo Drive, a Turbo Frame or the browser then handles. */
  sort({ target, params }: ActionEvent): void {
    const { name, value } = target as HTMLSelectElement;
    if (!this.allows("sort", { value })) return;

    const base = (params.url as string | undefined) ?? this.element.closest("turbo-frame")?.getAttribute("src");
    const url = new URL(base ?? "", location.href);
    if (!/^https?:$/.test(url.protocol)) return;
    url.searchParams.set(name, value);
    const link = Object.assign(document.createElement("a"), { href: url.href });
    this.element.append(link);
    link.click();
    link.remove();
  }
}
