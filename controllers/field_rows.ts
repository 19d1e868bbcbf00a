import { PolarisController } from "./support/core/controller.ts";
import { all, closest, setAttribute, tabbables } from "./support/core/dom.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { afterReset, announceChange, type Control } from "./support/forms/field.ts";
import { followSubmissions } from "./support/forms/submissions.ts";

const FLAG = ":scope > label > .Polaris-FieldRow__Input";

/** Adds and removes rows of fields. A removed row is only hidden, so that a reset brings it back. */
export class FieldRowsController extends PolarisController<HTMLFieldSetElement> {
  static override values = {
    placeholder: String,
    nextIndex: Number,
    min: Number,
    max: { type: Number, default: Infinity },
    namePrefix: String,
  };
  static override afterLoad = keepEditsOnMorph;

  declare placeholderValue: string;
  declare nextIndexValue: number;
  declare minValue: number;
  declare maxValue: number;
  declare namePrefixValue: string;

  override connect(): void {
    super.connect();
    this.connection.on("click", (event) => this.#removeRow(closest(event, ".Polaris-FieldRow__Remove")?.parentElement));
    this.connection.afterMorph(() => this.#sync());
    this.#keepUnsentRows();
    afterReset(
      this.connection,
      () => this.element,
      () => this.#reset(),
    );
    this.#sync();
  }

  add(): void {
    const index = Math.max(this.nextIndexValue, ...this.#added.map(({ dataset }) => Number(dataset.added) + 1));
    const rows = this.part("rows");
    rows.insertAdjacentHTML("beforeend", this.#blankRow(index));
    const row = rows.lastElementChild as HTMLElement;
    row.dataset.added = `${index}`;
    this.#changed("added", row);
    tabbables(row)[0]?.focus();
  }

  get #rows(): HTMLElement[] {
    return all(this.part("rows"), ":scope > .Polaris-FieldRow");
  }

  get #added(): HTMLElement[] {
    return this.#rows.filter(({ dataset }) => dataset.added);
  }

  /** Only a name's first placeholder is this list's. A later one belongs to a list inside the row. */
  #blankRow(index: number): string {
    return this.part("blank")
      .innerHTML.replace(/\S+/g, (word) =>
        word.includes("placeholder-value=") ? word : word.replace(this.placeholderValue, `${index}`),
      )
      .replaceAll("polaris-auto-", `$&${index}-`);
  }

  #removeRow(row?: HTMLElement | null): void {
    if (!row || !this.#rows.includes(row) || !this.allows("remove", { row })) return;
    const others = this.#rows.filter((other) => !other.hidden);
    const neighbour = others[others.indexOf(row) + 1];
    flagOf(row)!.checked = true;
    this.#changed("removed", row);
    const last = this.optionalPart("add") ?? tabbables(this.element).at(-1);
    ((neighbour && tabbables(neighbour)[0]) ?? last)?.focus();
  }

  #changed(verb: string, row: HTMLElement): void {
    this.#sync();
    announceChange(flagOf(row) ?? row);
    this.report(verb, { row });
  }

  #reset(): void {
    for (const row of this.#added) row.remove();
    this.#sync();
    announceChange(this.element);
  }

  /** A morph would drop a new row. That is right only once the server has had it, and so draws it itself. */
  #keepUnsentRows(): void {
    const sent = new WeakSet<EventTarget>();
    followSubmissions(this.connection, {
      read: ({ form, isSave }) => {
        if (isSave && form === this.element.form) for (const row of this.#added) sent.add(row);
      },
      end: ({ form, response }) => {
        if (!response && form === this.element.form) for (const row of this.#added) sent.delete(row);
      },
    });
    this.connection.on("turbo:before-morph-element", (event) => {
      const row = event.target as HTMLElement;
      if (row.dataset?.added && !sent.has(row)) event.preventDefault();
    });
  }

  #sync(): void {
    const rows = this.#rows;
    const shown = rows.filter((row) => !flagOf(row)?.checked);
    for (const row of rows) {
      const [flag, fields] = [flagOf(row), row.querySelector("fieldset")!];
      row.hidden = !!flag?.checked;
      // A row that says it is removed also says what it held, unless that would stop the form.
      fields.disabled = false;
      fields.disabled = row.hidden && (!flag?.name || fields.matches(":invalid"));
    }
    shown.forEach((row, index) => {
      for (const part of all(row, ":scope > [data-label]"))
        setAttribute(part, "aria-label", `${part.dataset.label} ${index + 1}`);
      disable(row.querySelector(":scope > .Polaris-FieldRow__Remove"), shown.length <= this.minValue);
    });
    disable(this.optionalPart("add"), shown.length >= this.maxValue);
    this.#number(rows);
  }

  #number(rows: HTMLElement[]): void {
    const submitted = rows.filter((row) => !row.hidden || flagOf(row)?.name);
    const [count, prefix] = [this.optionalPart<HTMLInputElement>("count"), this.namePrefixValue];
    if (count) count.value = `${submitted.length}`;
    if (!prefix) return;
    // Radio buttons that shared a name for a moment would uncheck each other, so each takes a padded index first.
    for (const padding of ["0", ""])
      [...new Set([...submitted, ...rows])].forEach((row, index) => {
        for (const field of all<Control>(row, `[name*="${CSS.escape(prefix)}"]`)) {
          const start = field.name.indexOf(prefix) + prefix.length;
          field.name = field.name.slice(0, start) + field.name.slice(start).replace(/^\d+/, padding + index);
        }
      });
  }
}

function flagOf(row: Element): HTMLInputElement | null {
  return row.querySelector(FLAG);
}

function disable(button: Element | null | undefined, disabled: boolean): void {
  button?.toggleAttribute("disabled", disabled);
  button?.classList.toggle("Polaris-Button--disabled", disabled);
}
