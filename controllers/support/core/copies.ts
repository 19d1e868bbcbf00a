/**
 * Cloned and pasted markup repeats ids, and a browser takes every reference to mean the first. So later copies get a
 * prefix, and each reference is pointed at its own copy. A prefix keeps ids such as `${id}Label` derivable.
 */
import { all, setAttribute } from "./dom.ts";

const PREFIX = /^(polaris-copy\d+-)+/;
const REFERENCES = [
  ...["for", "form", "list", "headers", "commandfor", "popovertarget"],
  ...["controls", "owns", "labelledby", "describedby", "activedescendant"].map((name) => `aria-${name}`),
  ...["data-form", "data-polaris-contextual-save-bar-form-value"],
];
/** Turbo finds its own elements by id, and the form for actions is repeated on purpose. */
const IDENTIFIED = "[id]:not([id=''], turbo-frame, [data-turbo-permanent], [id^=polaris-action-form])";
const KIT = "[class*=Polaris-], [data-controller*=polaris-], [data-polaris-concealed], [id^=polaris-]";

let observer: MutationObserver | undefined;
let hasCopies = false;

/** An element's id as its markup gave it. */
export function writtenId(element: Element): string {
  return idOf(element).replace(PREFIX, "");
}

/** Starts to watch the page, or catches up with what has just been added to it. */
export function keepCopiesApart(): void {
  if (observer) return notice(observer.takeRecords());
  if (document.readyState === "loading") return document.addEventListener("DOMContentLoaded", keepCopiesApart);

  (observer = new MutationObserver(notice)).observe(document, { childList: true, subtree: true });
  for (const name of ["turbo:before-morph-element", "turbo:before-frame-morph"]) addEventListener(name, onMorph, true);
  separate();
}

/** On a form, `id` may be a field of that name. */
function idOf(element: Element): string {
  return element.getAttribute("id") ?? "";
}

function notice(records: MutationRecord[]): void {
  const matters = (node: Node): boolean =>
    node instanceof Element && (hasCopies || node.matches("[id]") || node.querySelector("[id]") !== null);
  if (records.some(({ addedNodes, removedNodes }) => [...addedNodes, ...(hasCopies ? removedNodes : [])].some(matters)))
    separate();
}

/** A morph replaces an element whose id differs from the server's, so the written ids are back while it runs. */
function onMorph(): void {
  if (!hasCopies) return;
  separate(true);
  queueMicrotask(separate);
}

function separate(undo = false): void {
  const families = new Map<string, Element[]>();
  for (const element of all(document, IDENTIFIED)) add(families, writtenId(element), element);
  for (const [id, copies] of families) if (!copies[1] && idOf(copies[0]!) === id) families.delete(id);
  hasCopies = false;
  if (families.size === 0) return;

  for (const [id, references] of referencesTo(families)) {
    const copies = families.get(id)!;
    const involved = [...copies, ...references.map((reference) => reference.ownerElement!)];
    const isOurs = references[0] ? involved.some((one) => one.matches(KIT)) : copies[0]!.matches(`label:is(${KIT})`);
    copies.forEach((copy, index) => {
      const isRenamed = isOurs && !undo && index > 0;
      setAttribute(copy, "id", isRenamed ? `polaris-copy${index + 1}-${id}` : id);
      hasCopies ||= isRenamed;
    });
    for (const [reference, copy] of pair(references, copies)) {
      const ids = reference.value.split(" ").map((one) => (one.replace(PREFIX, "") === id ? idOf(copy) : one));
      setAttribute(reference.ownerElement!, reference.name, ids.join(" "));
    }
  }
}

function referencesTo(families: Map<string, Element[]>): Map<string, Attr[]> {
  const found = new Map([...families.keys()].map((id) => [id, [] as Attr[]]));
  for (const element of all(document, REFERENCES.map((name) => `[${name}]`).join())) {
    for (const attribute of element.attributes) {
      if (!REFERENCES.includes(attribute.name)) continue;
      for (const id of attribute.value.split(" ")) found.get(id.replace(PREFIX, ""))?.push(attribute);
    }
  }
  return found;
}

/** A reference means the copy that shares its nearest ancestor. Where several do, they are paired in order. */
function pair(references: Attr[], copies: Element[]): [Attr, Element][] {
  const inside = new Map<Node, Element[]>();
  for (const copy of copies) for (let node: Node | null = copy; node; node = node.parentNode) add(inside, node, copy);

  const sharing = new Map<Node, Attr[]>();
  for (const reference of references) {
    let node: Node = reference.ownerElement!;
    while (!inside.has(node)) node = node.parentNode!;
    add(sharing, node, reference);
  }
  return [...sharing].flatMap(([node, own]) => {
    const near = inside.get(node)!;
    return own.map((one, index): [Attr, Element] => [one, near[Math.floor((index * near.length) / own.length)]!]);
  });
}

function add<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}
