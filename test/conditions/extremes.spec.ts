/** Content and devices that no story has. */
import { expect, html, render, test } from "../support/app.ts";

const FILE = "IMG_20240611_autumn_collection_lookbook_final_retouched_v12a.jpg";
const settings = { scripts: ["kit", "conditions"] };
const show = (app, content) => app.visit(`<div data-story="page">${content}</div>`, settings);
const faults = (page, check) => page.evaluate((check) => window.conditions[check](), check);

test("conditions: a toast with a long file name keeps its buttons on a phone's screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await show(app, render("toast", { content: `${FILE} uploaded`, duration: 600_000, action: { content: "Undo" } }));
  const toast = page.locator(".Polaris-Frame-ToastManager .Polaris-Frame-Toast");
  for (const part of [toast, ...(await toast.getByRole("button").all())])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  expect((await toast.getByText("Undo").boundingBox()).height).toBeLessThan(24);
});

test("conditions: a long file name breaks in the rows that apps build from stacks", async ({ app, page }) => {
  const name = render("text", { as: "p", content: FILE });
  const button = render("button", { content: "Remove" });
  const picture = render("thumbnail", { size: "small", source: "NoteIcon", alt: "" });
  const line = (...content) => render("inline_stack", { wrap: false, gap: "200", content });
  const rows = [
    line(picture, render("block_stack", { content: name }), button),
    line(line(picture, name), button),
    render("inline_grid", { columns: "1fr auto", content: [name, button] }),
    render("legacy_stack", { distribution: "fillEvenly", content: [name, button] }),
    render("range_slider", { label: "Size", value: [2, 8], prefix: FILE, suffix: FILE }),
  ];
  await page.setViewportSize({ width: 320, height: 640 });
  await show(app, render("card", { content: rows }));
  expect(await faults(page, "fits")).toEqual([]);
});

test("conditions: a table of nine columns in a card prints whole", async ({ app, page }) => {
  const headings = [
    "Product",
    "SKU number",
    "Vendor name",
    "Unit price",
    "Units sold",
    "Gross sales",
    "Discounts",
    "Net sales",
    "Last sold",
  ];
  const row = [
    "Emerald silk gown",
    "124689",
    "Harbour Goods",
    "$875.00",
    "140",
    "$122,500.00",
    "$1,200.00",
    "$121,300.00",
    "12 June 2024",
  ];
  const table = render("data_table", {
    headings,
    column_content_types: row.map(() => "text"),
    rows: [row, row],
    truncate: true,
  });
  await page.setViewportSize({ width: 718, height: 1047 });
  await show(app, render("card", { content: table }));
  await expect(page.getByRole("button")).toHaveCount(2);
  await page.emulateMedia({ media: "print" });
  expect(await faults(page, "printed")).toEqual([]);
});

test("conditions: of 5,000 dropped files, a few are named and the rest are counted", async ({ app, page }) => {
  await show(app, render("drop_zone", { label: "Photos", name: "photos", max_files: 10 }));
  await page.locator(".Polaris-DropZone").evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    for (let index = 0; index < 5000; index++) dataTransfer.items.add(new File(["a"], `${index}.csv`));
    zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(page.locator("[data-polaris-drop-zone-target=rejections] > *")).toHaveText(
    ["10.csv", "11.csv", "12.csv", "13.csv", "14.csv", "+4,985"].map(
      (name) => `${name}: Too many files (the limit is 10)`,
    ),
  );
  await expect(page.locator("[data-polaris-drop-zone-target=status]")).toHaveText(
    "Added 0.csv, 1.csv, 2.csv, 3.csv, 4.csv, +5",
  );
});

test.describe(() => {
  test.use({ hasTouch: true });

  test("conditions: a tablet shows an item's actions without hover, and a tap shows a tip", async ({ app, page }) => {
    const item = render("resource_item", {
      id: "1",
      content: "Mae",
      shortcut_actions: [{ content: "View orders", url: "/" }],
    });
    const tip = render("tooltip", { text: "Before tax", content: "Net" });
    await show(
      app,
      html`<ul>
          ${item}
        </ul>
        <p style="margin: 80px">${tip}</p>`,
    );
    expect(await faults(page, "needsNoHover")).toEqual([]);
    await page.getByText("Net").tap();
    await app.settle();
    await expect(page.getByRole("tooltip")).toBeVisible();
  });
});
