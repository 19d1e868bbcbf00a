import { html } from "./app.ts";

export const fruit = [
  { value: "1", label: "Apple" },
  { value: "2", label: "Apricot" },
  { value: "3", label: "Banana", disabled: true },
  { value: "4", label: "Crème brûlée" },
  { value: "5", label: "Date (dried)" },
];

export const form = (field) => html`<form method="post" action="/save">${field}<button>Save</button></form>`;

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The option that a screen reader is on. */
export const activeOption = (page) =>
  page.evaluate(() =>
    document.getElementById(document.activeElement.getAttribute("aria-activedescendant"))?.textContent.trim(),
  );

export const shownOptions = async (page) =>
  (await page.getByRole("option").allTextContents()).map((text) => text.trim());

/** Stops forms from being sent. The returned function says how often one would have been. */
export async function countSubmits(page) {
  await page.evaluate(() => {
    window.submits = 0;
    document.addEventListener("submit", (event) => (event.preventDefault(), window.submits++), true);
  });
  return () => page.evaluate(() => window.submits);
}
