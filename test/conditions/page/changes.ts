/** Runs in the page: what conditions do to the stories that are drawn. */
import { all, textNodes } from "./boxes.ts";

const LONG_WORD = "IMG_20240611_autumn_collection_lookbook_final_retouched_v12a.jpeg";
/** A story's own HTML that keeps to one line. */
const UNBROKEN = 'button:not([class]), [style*="white-space: nowrap"]';
let frozen = false;
let lengthened = [];

// What a resting pointer has opened stays open while conditions move the page under it.
for (const type of ["pointerover", "pointerout", "pointerenter", "pointerleave", "pointermove"])
  addEventListener(type, (event) => frozen && event.stopPropagation(), true);

export function freeze(on) {
  frozen = document.documentElement.toggleAttribute("data-frozen", on);
}

export async function draw(markup) {
  freeze(false);
  document.querySelector("main").innerHTML = markup;
  await window.probe.settle();
}

/** Sets attributes of `<html>`, keeps how far each area is scrolled, and lets overlays and observers follow. */
export async function set(attributes) {
  const root = document.documentElement;
  const turns = "dir" in attributes && attributes.dir !== root.dir;
  const scrolled = turns ? all("main *").flatMap((area) => (area.scrollLeft ? [[area, area.scrollLeft]] : [])) : [];
  for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value);
  for (const [area, left] of scrolled) area.scrollLeft = -left;
  dispatchEvent(new Event("resize"));
  await quiet();
}

/** Waits for the two frames that a resize needs to reach a controller, and for two more after any change of its own. */
async function quiet() {
  let left = 2;
  const observer = new MutationObserver(() => (left = 3));
  observer.observe(document.body, { subtree: true, attributeFilter: ["hidden"] });
  for (let frames = 0; left > 0 && frames < 8; frames++, left--)
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  observer.disconnect();
}

/** Adds a long word to each text on the page that is one of `texts`. */
export function lengthen(texts) {
  const given = new Set(texts);
  lengthened = textNodes().filter(
    (node) => given.has(node.data.trim()) && /\p{L}{2}/u.test(node.data) && !node.parentElement.closest(UNBROKEN),
  );
  for (const node of lengthened) node.data += ` ${LONG_WORD}`;
}

export function shorten() {
  for (const node of lengthened.splice(0)) node.data = node.data.replace(` ${LONG_WORD}`, "");
}
