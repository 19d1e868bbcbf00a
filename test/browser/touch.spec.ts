import { expect, html, render, test } from "../support/app.ts";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 600 } });

const FIELDS = [
  [render("text_field", { label: "Count", name: "n", type: "number", value: "5" }), "[data-steps]"],
  [render("number_field", { label: "Count", name: "n", value: 5, step: 1 }), ".Polaris-TextField"],
  [render("range_slider", { label: "Size", name: "n", value: 10 }), "input"],
  [render("range_slider", { label: "Range", name: "n", value: [10, 20] }), "[class*=TrackWrapper]"],
];

/** Shows a field in a long form, and gives a function that draws a finger from a part of it by these offsets. */
async function show(app, field, selector) {
  const { page } = app;
  await app.visit(html`<form style="padding: 300px 0 900px">${field}</form>`);
  await page.locator("input:visible").first().focus();
  const devtools = await page.context().newCDPSession(page);
  return async (offsets, beforeMoving) => {
    const box = await page.locator(selector).first().boundingBox();
    const at = ([x, y]) => [{ x: box.x + box.width * 0.7 + x, y: box.y + box.height / 2 + y }];
    await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at([0, 0]) });
    await beforeMoving?.();
    for (const offset of offsets)
      await devtools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(offset) });
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await app.settle();
  };
}

const UP = [-4, -10, -30, -60, -100].map((y) => [y / 10, y]);
const scrolled = (page) => page.evaluate(() => scrollY);

test("touch: scrolling from a stepper or a slider changes no value", async ({ app, page }) => {
  for (const [field, selector] of FIELDS) {
    const draw = await show(app, field, selector);
    const [before, events] = [await app.formData(), await app.record("input", "change")];
    await draw(UP);
    expect(await scrolled(page), selector).toBeGreaterThan(0);
    expect([await app.formData(), await events()], selector).toEqual([before, []]);
  }
});

test("touch: a tap steps once, a rest repeats, and scrolling on from there takes the steps back", async ({
  app,
  page,
}) => {
  const draw = await show(app, ...FIELDS[0]);
  const input = page.getByLabel("Count");
  await draw([]);
  await expect(input).toHaveValue("6");
  await draw(UP, () => expect(input).not.toHaveValue("6"));
  await expect(input).toHaveValue("6");
});

test("touch: a tap or a sideways drag moves a thumb, and a drag in the colour picker does not scroll", async ({
  app,
  page,
}) => {
  const upper = async () => Number((await app.formData())[1][1]);
  const slide = await show(app, ...FIELDS[3]);
  await slide([]);
  expect(Math.round((await upper()) / 10)).toBe(7);
  await slide([-20, -50, -100].map((x) => [x, 2]));
  expect(Math.round((await upper()) / 10)).toBe(4);

  const paint = await show(app, render("color_picker", { name: "n" }), ".Polaris-ColorPicker__Slidable");
  const before = await app.formData();
  await paint(UP.slice(0, 3));
  expect(await app.formData()).not.toEqual(before);
  expect(await scrolled(page)).toBe(0);
});

test("touch: a tap or a sideways drag moves a single slider, with one change each", async ({ app }) => {
  const slide = await show(app, ...FIELDS[2]);
  const changes = await app.record("change");
  const tens = async () => Math.round((await app.formData())[0][1] / 10);
  await slide([]);
  expect([await tens(), (await changes()).length]).toEqual([7, 1]);
  await slide([-20, -50, -100].map((x) => [x, 2]));
  expect([await tens(), (await changes()).length]).toEqual([4, 2]);
});
