/**
 * A morph pairs elements that have no id by their place, so when a list changes, one record's form or menu becomes
 * another's. Here records are told apart by their addresses and their hidden ids.
 */
import { all } from "../core/dom.ts";
import { resetForm } from "./form-values.ts";

const LENT = "polaris-record-";
const OPEN = ":is(:popover-open, dialog[open])[id*=polaris-auto-]";
/** Names that say whose form it is, as `order[id]` does, and whose row: `lines[0][id]`, `form-0-variant_id`, `ids[]`. */
const OWN_ID = /^(\w+\[id]|id)$/;
const ROW_ID = /(\[\d*]|-\d+-)(.*[[_])?id]?$|(^|[[_])ids?]?\[]$/;
const ANY_ID = /id]?$/i;

type Morph = CustomEvent<{ newElement?: Element }>;
type Rendering = CustomEvent<{
  newBody?: Element;
  newFrame?: Element;
  render?: (...args: unknown[]) => unknown;
} | null>;

let holdsEdits: (form: HTMLFormElement) => boolean;

/** Keeps what a person has begun with the record that they began it for. Calling it again does nothing. */
export function keepRecordsApart(isEdited: typeof holdsEdits): void {
  holdsEdits = isEdited;
  // On the window these come after the listeners that choose how to render.
  for (const name of ["", "frame-", "stream-"])
    addEventListener(`turbo:before-${name}render`, onRender as EventListener);
  addEventListener("turbo:before-morph-element", onMorph as EventListener, true);
}

function onRender({ target, detail }: Rendering): void {
  if (!detail?.render) return;
  const { render, newBody, newFrame } = detail;
  const incoming =
    newBody ?? newFrame ?? (target as Element).querySelector<HTMLTemplateElement>("[method=morph] > template")?.content;
  if (!incoming) return;
  detail.render = async (...args) => {
    const sides = [document, incoming].map((root) => all<HTMLFormElement>(root, "form:not([id])"));
    lendIds(sides);
    try {
      await render(...args);
    } finally {
      // A form that has left the page may be in Turbo's cache.
      for (const form of [...sides[0]!, ...document.forms])
        if (form.matches(`[id^=${LENT}]`)) form.removeAttribute("id");
    }
  };
}

/** Forms that begin with the same field are a list. Each gets an id for its record, on both sides of the morph. */
function lendIds(sides: HTMLFormElement[][]): void {
  const lists = new Map<string, HTMLFormElement[][]>();
  sides.forEach((forms, side) => {
    for (const form of forms) {
      const name = form.querySelector(":is(input:not([type=hidden]), select, textarea)[name]")?.getAttribute("name");
      if (name) (lists.get(name) ?? lists.set(name, [[], []]).get(name)!)[side]!.push(form);
    }
  });

  for (const [name, list] of lists) {
    if (!list.some((forms) => forms[1])) continue;
    const idOf = (form: HTMLFormElement, names: RegExp): string =>
      LENT + encodeURIComponent([name, addressOf(form, names), idsIn(form, names)].join());
    const telling = [OWN_ID, ANY_ID].find((names) =>
      list.every((forms) => new Set(forms.map((form) => idOf(form, names))).size === forms.length),
    );
    if (telling) for (const form of list.flat()) form.setAttribute("id", idOf(form, telling));
  }
}

/** What pairing cannot help: a form or an open overlay that becomes another record's, and rows that change places. */
function onMorph(event: Morph): void {
  const [current, incoming] = [event.target as HTMLElement, event.detail?.newElement];
  if (!(incoming instanceof Element)) return;
  if (current instanceof HTMLFormElement) {
    // The page around it shows the other record, so a form that stayed as it is would mislead.
    if (isOtherRecord(addressOf(current), addressOf(incoming)) || changesIds(current, incoming, OWN_ID))
      resetForm(current);
    else if (changesIds(current, incoming, ROW_ID) && holdsEdits(current)) event.preventDefault();
  } else if (current.matches(OPEN) && offersOtherRecord(current, incoming)) {
    // A popover shows itself again if it is hidden during a morph.
    requestAnimationFrame(() => {
      if (current instanceof HTMLDialogElement) current.close();
      else if (current.matches(OPEN)) current.hidePopover();
    });
  }
}

function offersOtherRecord(overlay: Element, incoming: Element): boolean {
  const addresses = (root: Element): string[] =>
    all(root, "[href], [formaction], [action]").map((one) => addressOf(one));
  const [ours, theirs] = [addresses(overlay), addresses(incoming)];
  const [gone, added] = [ours.filter((one) => !theirs.includes(one)), theirs.filter((one) => !ours.includes(one))];
  return gone.some((one) => added.some((other) => gone.length === ours.length || isOtherRecord(one, other)));
}

/** Whether a field that has an id would get another. Fields with one name are compared in order. */
function changesIds(form: Element, incoming: Element, names: RegExp): boolean {
  const ours = idsIn(form, names);
  return idsIn(incoming, names).some(([name, id]) => {
    const index = ours.findIndex(([own]) => own === name);
    const known = index >= 0 && ours.splice(index, 1)[0]![1];
    return known && id && known !== id;
  });
}

/** Whether two addresses differ, but only in words with a digit. */
function isOtherRecord(one: string, other: string): boolean {
  const route = (address: string): string => address.replace(/[\w-]+/g, (word) => (/\d/.test(word) ? "0" : word));
  return one !== other && route(one) === route(other);
}

/** An element's address, with only those parameters that name a record. */
function addressOf(element: Element, names = OWN_ID): string {
  const address = ["action", "formaction", "href"].map((name) => element.getAttribute(name)).find(Boolean) ?? "";
  const [path, query] = address.split("#")[0]!.split("?");
  return [path, ...[...new URLSearchParams(query)].filter(([name]) => names.test(name))].join();
}

function idsIn(form: Element, names: RegExp): [string, string][] {
  return all<HTMLInputElement>(form, "input[type=hidden]")
    .filter(({ name }) => names.test(name))
    .map(({ name, value }) => [name, value]);
}
