import { test } from "../support/admin.ts";
import { expect, html, htmlResponse, render } from "../support/app.ts";

const product = (number) => `gid://shopify/Product/${number}`;
const tote = { id: product(1), title: "Canvas tote" };
const form = (options, bar = render("contextual_save_bar")) =>
  html`<form id="form" method="post" action="/save" ${bar ? "" : "data-save-bar"}>
    ${bar}${render("resource_picker", { label: "Products", name: "ids", ...options })}<button>Send</button>
  </form>`;
const opener = (admin) => admin.frame.getByRole("button", { name: "Select Products" });
const rows = (admin) => admin.frame.getByRole("list", { name: "Products" }).getByRole("listitem");
const submits = (admin) => admin.evaluate(() => [...new FormData(document.forms.form)].map((pair) => pair.join("=")));

async function choose(admin, titles, button = "Select") {
  await opener(admin).click();
  const picker = admin.page.getByRole("dialog");
  for (const title of titles) await picker.getByLabel(title).click();
  await picker.getByRole("button", { name: button }).click();
  await expect(opener(admin)).toBeFocused();
  await admin.settle();
}

test("resource_picker: it shows and submits the choice, and follows cancel, removal and Discard", async ({ admin }) => {
  await admin.visit(form({ multiple: true, selected: [{ id: product(3), title: "Linen apron" }, tote] }));
  for (const [titles, button] of [
    [["Enamel mug"], "Cancel"],
    [[], "Select"],
  ]) {
    await choose(admin, titles, button);
    await expect(rows(admin)).toHaveText(["Linen apron", "Canvas tote"]);
    await expect(admin.saveBar).toBeHidden();
  }

  await choose(admin, ["Enamel mug", "Canvas tote"]);
  await expect(rows(admin)).toHaveText(["Linen apron", "Enamel mug"]);
  expect(await submits(admin)).toEqual(["ids[]=", `ids[]=${product(3)}`, `ids[]=${product(2)}`]);

  await admin.frame.getByRole("button", { name: "Remove Linen apron" }).press("Enter");
  await expect(admin.frame.getByRole("button", { name: "Remove Enamel mug" })).toBeFocused();
  await admin.page.keyboard.press("Space");
  await expect(opener(admin)).toBeFocused();
  expect(await submits(admin)).toEqual(["ids[]="]);

  const wasReloaded = await admin.watchReload();
  await admin.saveBar.getByRole("button", { name: "Discard" }).click();
  await expect(rows(admin)).toHaveText(["Linen apron", "Canvas tote"]);
  await expect(admin.saveBar).toBeHidden();
  expect(await wasReloaded()).toBe(false);
});

test("resource_picker: a choice outlives a morph, and a 422 that has only its id", async ({ admin }) => {
  admin.route("/save", async (request) => {
    const selected = (await request.formData()).get("ids");
    return htmlResponse(admin.layout(form({ type: "variant", selected, error: "Sold out" })), 422);
  });
  await admin.visit(form({ type: "variant", required: true }));
  await admin.frame.getByText("Send").click();
  await expect(opener(admin)).toBeFocused();

  await choose(admin, ["Linen apron - Large"]);
  await admin.stream("replace", "form", form({ type: "variant" }), 'method="morph"');
  await expect(rows(admin)).toHaveText(["Linen apron - Large"]);
  await admin.saveBar.getByRole("button", { name: "Save" }).click();
  await expect(opener(admin)).toHaveAccessibleDescription("Sold out");
  await expect(rows(admin)).toHaveText(["Linen apron - Large"]);
  expect(await submits(admin)).toEqual(["ids=gid://shopify/ProductVariant/32"]);
});

test("resource_picker: the picker gets its limit, query and filter, and data-save-bar hears of it", async ({
  admin,
}) => {
  await admin.visit(form({ multiple: 2, query: "a", filter: { draft: false, archived: false }, selected: tote }, ""));
  await opener(admin).click();
  const picker = admin.page.getByRole("dialog");
  await expect(picker.getByRole("searchbox")).toHaveValue("a");
  await expect(picker.getByRole("checkbox")).toHaveCount(4);
  await picker.getByLabel("Enamel mug").check();
  await expect(picker.getByLabel("Linen apron")).toBeDisabled();
  await picker.getByRole("button", { name: "Cancel" }).click();

  await admin.frame.getByRole("button", { name: "Remove Canvas tote" }).click();
  await admin.saveBar.getByRole("button", { name: "Discard" }).click();
  await expect(rows(admin)).toHaveText(["Canvas tote"]);
});

test("resource_picker: outside the admin it says so, and keeps its value", async ({ app, page }) => {
  await app.visit(form({ selected: tote }, ""));
  await expect(page.getByRole("button", { name: "Select Products" })).toBeDisabled();
  await expect(page.getByText("Open this page in the Shopify admin")).toBeVisible();
  expect(await app.formData()).toEqual([["ids", product(1)]]);
});
