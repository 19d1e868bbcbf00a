/** Every copy of some markup acts on itself, whether it is a cloned row or the same HTML pasted twice. */
import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect, html, render, test } from "../support/app.ts";
import { tryCopies } from "../support/copies.ts";

const BATCHES = 4;
const stories = (await loadExamples()).map(({ id, tree }) => ({ id, html: String(toMarkup(tree)) }));

for (const cloned of [true, false]) {
  for (let batch = 0; batch < BATCHES; batch++) {
    test(`every story, ${cloned ? "cloned" : "pasted twice"}: batch ${batch + 1}`, async ({ app, page }) => {
      await app.visit("", { scripts: ["kit"] });
      const own = stories.filter((_, index) => index % BATCHES === batch);
      expect(await page.evaluate(tryCopies, { stories: own, cloned })).toEqual([]);
    });
  }
}

const TABS = [
  { id: "plain", content: "Plain", panel: "Plain text" },
  { id: "rich", content: "Rich", panel: "Rich text" },
];
const ROW = html`<section>
  ${render("text_field", { label: "Title", name: "title", help_text: "Short" })}
  ${render("checkbox", { label: "Taxed", name: "taxed" })}
  ${render("button", { content: "More", aria_controls: "more" })}
  ${render("collapsible", { id: "more", content: "Details" })} ${render("tabs", { id: "kinds", tabs: TABS })}
</section>`;
const rows = (page) => page.locator("section");

async function useRow(row) {
  await row.getByText("Title", { exact: true }).click();
  await row.page().keyboard.type("Cap");
  await row.getByText("Taxed").click();
  await row.getByRole("button", { name: "More", exact: true }).click();
  await row.getByRole("tab", { name: "Rich" }).click();
}

async function expectUsed(page, expected) {
  for (const [index, used] of expected.entries()) {
    const row = rows(page).nth(index);
    await expect(row.getByRole("textbox", { name: "Title", exact: true })).toHaveValue(used ? "Cap" : "");
    await expect(row.getByLabel("Taxed")).toBeChecked({ checked: used });
    await expect(row.getByText("Details")).toBeVisible({ visible: used });
    await expect(row.getByRole("tabpanel", { name: used ? "Rich" : "Plain" })).toBeVisible();
  }
}

test("copies that the server sent stay apart through a morph and Back", async ({ app, page }) => {
  await app.visit(html`<form>${ROW}${ROW}${ROW}</form>`);
  await useRow(rows(page).nth(1));
  await expectUsed(page, [false, true, false]);
  await app.morph();
  await expectUsed(page, [false, true, false]);
  await app.leave();
  await app.back();
  await useRow(rows(page).nth(2));
  await expectUsed(page, [false, true, true]);
});

test("a copy may come first or be made of a live one, and the last one left has the written ids", async ({
  app,
  page,
}) => {
  await app.visit(html`<form id="rows">${ROW}</form>`);
  await app.stream("prepend", "rows", ROW);
  await rows(page)
    .last()
    .evaluate((row) => row.after(row.cloneNode(true)));
  const selections = await app.record("polaris-tabs:selected");
  await useRow(rows(page).nth(2));
  await expectUsed(page, [false, false, true]);
  expect((await selections()).map(({ detail }) => detail.id)).toEqual(["rich"]);

  await rows(page).evaluateAll((all) => all.slice(0, 2).forEach((row) => row.remove()));
  await expectUsed(page, [true]);
  await expect(page.locator("#more")).toHaveText("Details");
});

test("a pasted drop zone's label puts a file in its own form", async ({ app, page }) => {
  const zone = String(render("drop_zone", { label: "Photo", name: "photo" }));
  await app.visit(`<form class="first">${zone}</form><form class="second">${zone}</form>`);
  const chooser = page.waitForEvent("filechooser");
  await page.locator(".second").getByText("Photo").click();
  await (await chooser).setFiles({ name: "cap.png", mimeType: "image/png", buffer: Buffer.from("x") });
  expect([await app.formData(".first"), await app.formData(".second")]).toEqual([
    [["photo", ""]],
    [["photo", "cap.png"]],
  ]);
});

test("ids that only the app uses stay as they are", async ({ app, page }) => {
  const own = html`<label for="own">Own</label><input id="own" />${render("box", { id: "record" })}`;
  await app.visit(html`${own}${own}`);
  await expect(page.locator("#own, #record")).toHaveCount(4);
});
