export const settle = (page) => page.evaluate(() => window.probe.settle());

/**
 * Waits until a page or a frame has read the answers to its forms. Turbo leaves an error unhandled when a visit or
 * another form cancels an answer that has begun to arrive.
 */
export async function answered(page) {
  await page.waitForFunction(() => !document.querySelector("form[aria-busy]"));
  await settle(page);
}

export function targetOf(page, { click, hover, focus, fill, scroll }) {
  return page
    .locator(click ?? hover ?? focus ?? fill ?? scroll)
    .filter({ visible: true })
    .first();
}

/** Performs a story's steps as a person would. */
export async function perform(page, steps = []) {
  for (const step of steps) {
    if (step.click) await targetOf(page, step).click();
    else if (step.hover) await targetOf(page, step).hover();
    else if (step.focus) await focusAsByKeyboard(page, targetOf(page, step));
    else if (step.fill) await targetOf(page, step).fill(step.with);
    else if (step.press) await page.keyboard.press(step.press);
    else
      await targetOf(page, step).evaluate(
        (area, { left, top }) => area.scrollTo({ left, top, behavior: "instant" }),
        step,
      );
    await settle(page);
  }
}

/** Without a key press, whether a ring shows would depend on what the page did before. */
async function focusAsByKeyboard(page, control) {
  await page.keyboard.press("Shift");
  await control.focus();
}

/** Replaces a field's text in one edit. After Playwright's own `fill`, Firefox fires no `change`. */
export async function retype(field, text) {
  await field.selectText();
  await field.evaluate((_, text) => document.execCommand("insertText", false, text), text);
}

/**
 * Has the browser note the fields for Back. By itself Chromium does so a second after an edit, or when the old page
 * gets round to unloading, and a test can go Back before either.
 */
export const noteFields = (page) => page.evaluate(() => history.replaceState(history.state, ""));

/** Pastes text where the focus is, by way of the browser's clipboard. */
export async function paste(page, text) {
  await page.evaluate((text) => {
    const fill = (event) => (event.clipboardData.setData("text/plain", text), event.preventDefault());
    addEventListener("copy", fill, { once: true });
    document.execCommand("copy");
  }, text);
  await page.keyboard.press("ControlOrMeta+v");
}

/** Puts the pointer, focus and scroll position back where a page starts. */
export async function rest(page) {
  // Whether focus from a script shows a ring depends on how an element last took it, so the click has to focus one.
  const spot = await page.evaluateHandle(() => {
    scrollTo({ top: 0, left: 0, behavior: "instant" });
    const spot = Object.assign(document.createElement("div"), { tabIndex: -1 });
    spot.style.cssText = "position: fixed; top: 0; left: 0; width: 3px; height: 3px";
    return document.body.insertAdjacentElement("afterbegin", spot);
  });
  await page.mouse.click(1, 1);
  await spot.evaluate((spot) => spot.remove());
}

/** Collects a page's exceptions and console errors. A 4xx answer that a test asked for is not one. */
export function watchErrors(page) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.text().startsWith("Failed to load resource"))
      errors.push(message.text());
  });
  return errors;
}
