import { expect } from "@playwright/test";

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

/** Files as Playwright's file chooser takes them. */
export const csv = (name, text = "sku,price") => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
export const png = (name) => ({ name, mimeType: "image/png", buffer: Buffer.from(PIXEL, "base64") });

export function transferOf(page, files) {
  const plain = files.map(({ name, mimeType, buffer }) => ({ name, type: mimeType, bytes: [...buffer] }));
  return page.evaluateHandle((plain) => {
    const transfer = new DataTransfer();
    for (const { name, type, bytes } of plain)
      transfer.items.add(new File([new Uint8Array(bytes)], name, { type, lastModified: 1 }));
    return transfer;
  }, plain);
}

/** Drags files onto an element, and lets go unless `events` stops short of that. */
export async function drag(locator, files, events = ["dragenter", "dragover", "drop"]) {
  const dataTransfer = await transferOf(locator.page(), files);
  for (const type of events) await locator.dispatchEvent(type, { dataTransfer });
}

/** Waits until Polaris React's zone takes a drag. It listens only after the effects of its second render. */
export function listensForDrops(zone) {
  const isTaken = (zone) => !zone.dispatchEvent(new DragEvent("dragover", { cancelable: true }));
  return expect.poll(() => zone.evaluate(isTaken), { message: "the zone takes a drag" }).toBe(true);
}

/** Does something that opens the file picker, and picks these files. */
export async function pick(page, open, files) {
  const chooser = page.waitForEvent("filechooser");
  await open();
  await (await chooser).setFiles(files);
}
