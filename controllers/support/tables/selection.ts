import type { Connection } from "../core/connection.ts";
import { all, closest, setAttribute } from "../core/dom.ts";
import { refocusWhenSent, type SubmitDetail } from "../forms/submitter-focus.ts";
import { SelectionBar, showBox } from "./selection-bar.ts";

export interface SelectionDetail {
  ids: string[];
  /** Whether the person has selected the items of every page. */
  all: boolean;
}

export interface SelectionSettings {
  /** The selector of a row. */
  row: string;
  selectedClass: string;
  /** Runs after each change that a person or a script made. */
  onChange: (detail: SelectionDetail) => void;
}

interface Entry {
  box: HTMLInputElement;
  row: HTMLElement;
}

/** The selection of a table or list. Its checkboxes are the truth, and everything else is derived from them. */
export class Selection {
  readonly #root: HTMLElement;
  readonly #settings: SelectionSettings;
  #bar?: SelectionBar;
  #items: Entry[] = [];
  #groups: (Entry & { members: Entry[] })[] = [];
  #pageBoxes: HTMLInputElement[] = [];
  /** What each id was last seen as, which outlasts the morph or stream that replaces its row. */
  #known = new Map<string, boolean>();
  /** The query that the page had when every page was selected. */
  #allOf?: string;
  /** The id that a Shift range starts from. */
  #anchor?: string;

  constructor(connection: Connection, root: HTMLElement, settings: SelectionSettings) {
    this.#root = root;
    this.#settings = settings;
    if (SelectionBar.within(root)?.hasEveryPage) this.#allOf = location.search;
    this.#scan();

    let [shift, morphed] = [false, false];
    // In Firefox, the click that Space causes does not say whether Shift is held.
    connection.on("keyup", (event) => (shift = event.shiftKey));
    // Enter would send the form with the selection, which is what a bulk action does.
    connection.on("keydown", (event) => {
      if (event.key === "Enter" && closest(event, "[data-polaris-selects]")) event.preventDefault();
    });
    connection.on("click", (event) => {
      shift = event.shiftKey || (shift && event.detail === 0);
      if (closest(event, "[data-polaris-select-all]")) this.#toggleEveryPage();
    });
    connection.on("change", (event) => {
      const box = closest<HTMLInputElement>(event, "[data-polaris-selects]");
      if (box) this.#onChange(box, shift);
      shift = false;
    });

    const rescan = connection.batched(() => {
      this.#scan(morphed);
      morphed = false;
    });
    connection.on("turbo:morph-element", () => {
      morphed = true;
      rescan();
    });
    const observer = new MutationObserver((records) => {
      const changed = records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]);
      if (changed.some((node) => node instanceof Element)) rescan();
    });
    connection.own(observer).observe(root, { childList: true, subtree: true });
    this.#followForms(connection);
  }

  get ids(): string[] {
    return this.#items.filter(({ box }) => box.checked && !box.disabled).map(({ box }) => box.value);
  }

  clear(): void {
    setAll(this.#items, false);
    this.#changed();
  }

  #followForms(connection: Connection): void {
    connection.listen(document, "reset", ({ target }) => {
      if (target !== this.#items[0]?.box.form) return;
      // The form's fields change after its event.
      connection.after(0, () => this.#changed());
    });
    // "Every page" meant the pages of one search, and another GET form starts a new one.
    connection.listen(document, "submit", ({ target, submitter }) => {
      const isOwn = target === this.#items[0]?.box.form || this.#bar?.owns(submitter);
      if (this.#allOf !== undefined && !isOwn && (target as Element).matches(":not([method]), [method=get]"))
        this.#changed();
    });
    connection.listen(document, "turbo:submit-start", ({ detail }: CustomEvent<SubmitDetail>) => {
      if (this.#bar?.owns(detail.formSubmission.submitter)) refocusWhenSent(detail);
    });
    connection.listen(document, "turbo:submit-end", ({ detail }: CustomEvent<SubmitDetail>) => {
      const { submitter, isSafe } = detail.formSubmission;
      if (this.#bar?.owns(submitter) && detail.success && !isSafe) this.clear();
    });
    // Without Turbo, the browser restores checkboxes on Back and fires no event for them.
    connection.listen(window, "pageshow", () => this.#show());
  }

  /** Finds the rows again, and gives those that were here before the state that they had. */
  #scan(morphed = false): void {
    const bar = (this.#bar = SelectionBar.within(this.#root));
    const boxes = bar ? all<HTMLInputElement>(this.#root, "[data-polaris-selects]") : [];
    const byPosition: Entry[] = [];
    let section: Entry[] = [];
    this.#items = [];
    this.#groups = [];
    this.#pageBoxes = [];

    for (const box of boxes) {
      const entry = { box, row: box.closest<HTMLElement>(this.#settings.row)! };
      const selects = box.getAttribute("data-polaris-selects");
      if (selects === "page") this.#pageBoxes.push(box);
      else if (selects === "group") this.#groups.push({ ...entry, members: (section = []) });
      else {
        byPosition[Number(entry.row.getAttribute("data-position") ?? this.#items.length)] = entry;
        this.#items.push(entry);
        section.push(entry);
        bar!.enlist(box);
      }
    }
    for (const group of this.#groups) {
      const [first, last] = (group.box.getAttribute("value") ?? "").split(" ").map(Number);
      if (last !== undefined) group.members = byPosition.slice(first, last + 1).filter(Boolean);
    }

    // A morph to other rows may be another search, as is a stream that leaves none of them.
    const known = this.#known;
    const staying = this.#items.filter(({ box }) => known.has(box.value)).length;
    const sameRows = morphed ? staying === known.size && staying === this.#items.length : staying > 0;
    if (this.#allOf !== location.search || (known.size > 0 && !sameRows)) this.#allOf = undefined;

    for (const { box } of this.#items) {
      const checked = known.get(box.value) ?? (box.checked || (this.#allOf !== undefined && !box.disabled));
      if (box.checked !== checked) box.checked = checked;
    }
    this.#known = new Map();
    this.#show();
    setAttribute(this.#root, "data-polaris-ready", "");
  }

  #onChange(box: HTMLInputElement, shift: boolean): void {
    const items = this.#items;
    const index = items.findIndex((item) => item.box === box);
    if (index < 0) {
      setAll(this.#groups.find((group) => group.box === box)?.members ?? items, box.checked);
    } else {
      const start = shift ? items.findIndex((item) => item.box.value === this.#anchor) : -1;
      if (start >= 0) setAll(items.slice(Math.min(start, index), Math.max(start, index) + 1), box.checked);
      this.#anchor = box.value;
    }
    this.#changed();
  }

  #toggleEveryPage(): void {
    setAll(this.#items, true);
    this.#changed(this.#allOf === undefined);
  }

  #changed(everyPage = false): void {
    this.#allOf = everyPage ? location.search : undefined;
    this.#show();
    this.#settings.onChange({ ids: this.ids, all: everyPage });
  }

  #show(): void {
    const { selectedClass } = this.#settings;
    for (const { box, row } of this.#items) {
      const { value, checked } = box;
      if (this.#known.get(value) === checked) continue;
      this.#known.set(value, checked);
      row.classList.toggle(selectedClass, checked);
    }
    for (const { box, row, members } of this.#groups) {
      row.classList.toggle(selectedClass, showBox(box, ...tally(members)));
    }

    const [count, total] = tally(this.#items);
    for (const box of this.#pageBoxes) showBox(box, count, total);
    this.#bar?.show(count, this.#allOf !== undefined, this.#pageBoxes);
  }
}

function setAll(entries: Entry[], checked: boolean): void {
  for (const { box } of entries) if (!box.disabled) box.checked = checked;
}

/** How many are selected, and how many could be. A loading list disables its boxes, and keeps its count. */
function tally(entries: Entry[]): [number, number] {
  const enabled = entries.filter(({ box }) => !box.disabled || box.closest("ul[aria-busy]"));
  return [enabled.filter(({ box }) => box.checked).length, enabled.length];
}
