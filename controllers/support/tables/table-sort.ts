import { localeOf, setAttribute } from "../core/dom.ts";
import { sortOrder, type SortKey } from "./sort-order.ts";

export type SortDirection = "ascending" | "descending";

/** Sorts a data table's rows by one column, and marks the headings. It moves nothing when they are in order. */
export function sortTable(table: HTMLTableElement, column: number, direction: SortDirection): void {
  const headings = [...(table.rows[0]?.cells ?? [])];
  const heading = headings[column];
  if (!heading) return;

  for (const other of headings.filter((cell) => cell === heading || cell.hasAttribute("aria-sort"))) {
    setAttribute(other, "aria-sort", other === heading ? direction : "none");
    other.classList.toggle("Polaris-DataTable__Cell--sorted", other === heading);
  }

  const numeric = heading.classList.contains("Polaris-DataTable__Cell--numeric");
  for (const body of table.tBodies) {
    const rows = [...body.rows];
    const order = sortOrder(
      rows.map((row) => keyOf(row, column)),
      direction === "descending",
      numeric,
      localeOf(table),
    );
    if (order.every((from, to) => from === to)) continue;

    const focused = document.activeElement as HTMLElement | null;
    for (const index of order) body.append(rows[index]!);
    if (body.contains(focused)) focused!.focus({ preventScroll: true });
  }
}

function keyOf(row: HTMLTableRowElement, column: number): SortKey {
  let next = 0;
  const cell = [...row.cells].find(({ colSpan }) => (next += colSpan) > column);
  const given =
    cell?.dataset.sortValue ??
    cell?.querySelector<HTMLTimeElement>("time[datetime]")?.dateTime ??
    cell?.querySelector<HTMLDataElement>("data[value]")?.value;
  return given === undefined
    ? { text: cell ? shownText(cell).replace(/\s+/g, " ").trim() : "" }
    : { text: given, exact: true };
}

/** Leaves out a tooltip's tip and what a badge says to screen readers. `innerText` would force a layout. */
function shownText(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  return node.matches("[popover], [hidden], .Polaris-Text--visuallyHidden")
    ? ""
    : [...node.childNodes].map(shownText).join("");
}
