import type { Connection } from "./connection.ts";
import { isShown } from "./dom.ts";

/** Why something must be seen. `rendered` is an error that came with the page, which is no reason to cover it. */
export type Need = "invalid" | "address" | "rendered";

/** Goes down to what must be seen, so that the outermost hiding place opens first. */
export const REVEAL = "polaris:reveal";

/** The fragment whose element has not been shown yet. A frame may still bring it. */
let awaited: string | undefined;
/** The field that the browser is about to point at. */
let firstInvalid: HTMLInputElement | undefined;
let lastEdit: Event | undefined;

const LISTENERS = { invalid: onInvalid, input: noteEdit, change: noteEdit, focusout: noteEdit };

/** Opens whatever hides an invalid field, or the element that an address names. Calling it again does nothing. */
export function watchHidingPlaces(): void {
  awaited ??= location.hash;
  for (const [name, listener] of Object.entries(LISTENERS)) addEventListener(name, listener, true);
  for (const name of ["hashchange", "turbo:visit"]) addEventListener(name, awaitAddress as EventListener);
  for (const name of ["turbo:load", "turbo:frame-load"]) addEventListener(name, followAddress);
  addEventListener("click", onClick);
}

/** Makes a controller a hiding place. `open` gets whatever must be seen inside its element. */
export function opensFor(connection: Connection, open: (target: Element, need: Need) => unknown): void {
  connection.on(REVEAL, ({ target, detail }) => open(target as Element, detail as Need), { capture: true });
  // The hiding places inside and around it have to connect first, and a visit has to end.
  if (awaited && !document.documentElement.ariaBusy) connection.batched(followAddress)();
}

export function reveal(target: Element, need: Need): void {
  for (let around = target.parentElement; around; around = around.parentElement)
    if (around.matches("details") && !around.querySelector(":scope > summary")?.contains(target))
      around.toggleAttribute("open", true);
  target.dispatchEvent(new CustomEvent(REVEAL, { detail: need }));
}

/** Whether the browser can search an element that is `hidden="until-found"`. It fires `beforematch` for a hit. */
export function canFindHidden(): boolean {
  return "onbeforematch" in document.documentElement;
}

function noteEdit(event: Event): void {
  lastEdit = event;
  // Kept any longer, it would keep its page in memory.
  setTimeout(() => (lastEdit = undefined));
}

function onInvalid(event: Event): void {
  const field = event.target as HTMLInputElement;
  // A script that checks the form on every edit sends nobody anywhere.
  if (lastEdit?.eventPhase) return;
  const follows = (firstInvalid?.compareDocumentPosition(field) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING;
  if (follows && firstInvalid!.form === field.form) {
    // Their turn comes later. The browser would log an error for each that it cannot focus.
    if (!isShown(field)) event.preventDefault();
    return;
  }
  firstInvalid = field;
  setTimeout(() => (firstInvalid = undefined));
  for (const dialog of document.querySelectorAll<HTMLDialogElement>("dialog:modal")) {
    const isInTheWay = !field.closest(":modal") && !dialog.contains(field);
    if (isInTheWay && dialog.dispatchEvent(new Event("cancel", { cancelable: true }))) dialog.close();
  }
  reveal(field, "invalid");
}

/** A link to the fragment that the address has already changes nothing, so no other event follows. */
function onClick(event: MouseEvent): void {
  const link = (event.target as Element).closest?.<HTMLAnchorElement>("a[href]");
  if (!link?.hash || link.href !== location.href || event.defaultPrevented || link.target) return;
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  awaited = link.hash;
  followAddress();
}

/** Back and a refresh leave things as the person had them. */
function awaitAddress({ detail }: CustomEvent<{ url: string; action: string } | undefined>): void {
  const isReturn = detail?.action === "restore" || (detail?.action === "replace" && detail.url === location.href);
  awaited = isReturn ? "" : new URL(detail?.url ?? location.href).hash;
  if (!detail) followAddress();
}

function followAddress(): void {
  const target = awaited && awaited === location.hash ? elementAt(awaited.slice(1)) : null;
  if (!target) return;
  const wasShown = isShown(target);
  reveal(target, "address");
  if (!isShown(target)) return;
  awaited = "";
  if (!wasShown) target.scrollIntoView();
}

function elementAt(fragment: string): Element | null {
  try {
    const name = decodeURIComponent(fragment);
    return document.getElementById(name) ?? document.querySelector(`a[name="${CSS.escape(name)}"]`);
  } catch {
    return document.getElementById(fragment);
  }
}
