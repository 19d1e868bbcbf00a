/** Keys, drags and scrolling from right to left, and in CSS zoom. The stories' suite checks where things are. */
import { expect, html, render, test } from "../support/app.ts";

const PAGES = {
  "right to left": 'dir="rtl"',
  zoomed: 'style="zoom: 1.25"',
  scaled: 'style="scale: 0.75"',
  "right to left and zoomed": 'dir="rtl" style="zoom: 1.5"',
};
const show = (app, attributes, content) => app.visit(`<div ${attributes}><form>${content}</form></div>`);
const tabs = (count) => Array.from({ length: count }, (_, index) => ({ id: `t${index}`, content: `View ${index}` }));
const box = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());

test("conditions: from right to left, the arrow keys move the way they point", async ({ app, page }) => {
  await show(
    app,
    'dir="rtl"',
    html`${render("tabs", { tabs: tabs(3) })}
    ${render("legacy_tabs", {
      tabs: [
        { id: "a", content: "A" },
        { id: "b", content: "B" },
        { id: "c", content: "C" },
      ],
    })}
    ${render("date_picker", { name: "on", month: 5, year: 2024 })}
    ${render("color_picker", { name: "paint", value: "#804040" })}
    ${render("range_slider", { label: "Price", name: "price", value: [40, 60] })}`,
  );
  const dragger = page.locator(".Polaris-ColorPicker__MainColor .Polaris-ColorPicker__Dragger");
  for (const [control, mark = page.locator(":focus")] of [
    [page.getByRole("tab", { name: "View 1" })],
    [page.getByRole("tab", { name: "B" })],
    [page.locator("[value='2024-06-12'], [value='2024-05-15']").first()],
    [page.locator("[data-polaris-color-picker-target=saturation]"), dragger],
    [page.locator(".Polaris-RangeSlider-DualThumb__Input").first()],
  ]) {
    await control.focus();
    const start = (await box(mark)).x;
    await page.keyboard.press("ArrowLeft");
    await app.settle();
    expect((await box(mark)).x, String(control)).toBeLessThan(start);
    await page.keyboard.press("ArrowRight");
    await app.settle();
    expect((await box(mark)).x, String(control)).toBeCloseTo(start, 0);
  }
});

test("conditions: from right to left, arrows for back and onwards turn round, except in an island", async ({
  app,
  page,
}) => {
  const arrows = html`${render("pagination", { has_next: true })}${render("breadcrumbs", { back_action: { content: "Back", url: "/" } })}`;
  await show(
    app,
    'dir="rtl"',
    html`${arrows}
      <div dir="ltr">${arrows}</div>`,
  );
  const scales = await page.locator("svg").evaluateAll((icons) => icons.map((icon) => getComputedStyle(icon).scale));
  expect(scales).toEqual(["-1 1", "-1 1", "-1 1", "none", "none", "none"]);
});

for (const [name, attributes] of Object.entries(PAGES)) {
  test(`conditions: ${name}, a dragged thumb stays under the pointer`, async ({ app, page }) => {
    await show(app, attributes, render("range_slider", { label: "Price", name: "price", value: [10, 20] }));
    const thumb = page.locator(".Polaris-RangeSlider-DualThumb__Thumbs").last();
    const { x, y, width, height } = await box(thumb);
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(640, y);
    await page.mouse.up();
    expect(await app.formData()).toEqual([
      [expect.any(String), "10"],
      [expect.any(String), "50"],
    ]);
  });

  test(`conditions: ${name}, fixed columns and the heading row stay put while a table scrolls`, async ({
    app,
    page,
  }) => {
    const headings = Array.from({ length: 14 }, (_, index) => `Warehouse number ${index}`);
    const table = render("data_table", {
      headings,
      column_content_types: headings.map(() => "text"),
      rows: Array(40).fill(headings),
      fixed_first_columns: 2,
      sticky_header: true,
    });
    await show(app, attributes, table);
    const [side, onwards] = attributes.includes("rtl") ? ["right", "left"] : ["left", "right"];
    const heading = (index) => box(page.locator("thead th").nth(index));
    const [second, third] = [await heading(1), await heading(2)];
    const button = (way) => page.getByRole("button", { name: new RegExp(way) });
    expect((await box(button("left"))).x).toBeLessThan((await box(button("right"))).x);

    await button(onwards).click();
    await app.settle();
    expect(Math.abs((await heading(1))[side] - second[side])).toBeLessThan(1.5);
    expect(Math.abs((await heading(3))[side] - third[side])).toBeLessThan(1.5);
    await expect(page.locator("[data-polaris-scrolled]")).toBeAttached();

    await page.evaluate(() => scrollTo(0, 600));
    await app.settle();
    const bar = await box(page.locator(".Polaris-DataTable__Navigation"));
    expect(Math.abs(bar.top)).toBeLessThan(1.5);
    expect(Math.abs((await heading(4)).top - bar.bottom)).toBeLessThan(1.5);
  });

  test(`conditions: ${name}, tabs fill their row, and on a phone the selected one is in view`, async ({
    app,
    page,
  }) => {
    const strip = `<div style="width: 700px">${render("tabs", { tabs: tabs(20), selected: 12 })}</div>`;
    await show(app, "", strip);
    const count = await page.getByRole("tab").count();
    await show(app, attributes, strip);
    await expect(page.getByRole("tab")).toHaveCount(count);

    await page.setViewportSize({ width: 320, height: 640 });
    await show(app, attributes, render("tabs", { tabs: tabs(20), selected: 12 }));
    await expect(page.getByRole("tab", { selected: true })).toBeInViewport({ ratio: 0.95 });
  });
}
