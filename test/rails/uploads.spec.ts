import { csv, drag, listensForDrops, png } from "../support/files.ts";
import { button, expect, test, toast } from "./shop.ts";

const STORAGE = "**/rails/active_storage/disk/*";
const photos = (page) => page.locator(".Polaris-DropZone").first();
const lists = (page) => page.locator(".Polaris-DropZone").last();
const listed = (page) => page.locator(".Polaris-DropZone__File [data-slot=name]").filter({ visible: true });
const uploaded = (page) => page.locator("[data-upload=done]");

/** Opens a product, and collects the requests that change something. */
async function open(page, shop, id) {
  const requests = [];
  page.on("request", (request) => request.method() === "GET" || requests.push(request));
  await page.goto(`${shop.url}/products/${id}/edit`);
  await listensForDrops(lists(page));
  return requests;
}

const kinds = (requests) => requests.map((request) => /direct_uploads|disk|products/.exec(request.url())[0]);

async function saveAndReload(page) {
  await button(page, "Save").click();
  await expect(toast(page, "Product saved")).toBeVisible();
  await page.reload();
}

test("attachments outlast an edit, and go when they are removed", async ({ shop, page }) => {
  await open(page, shop, 2);
  expect(await page.evaluate(() => JSON.stringify(performance.getEntriesByType("resource")))).not.toContain(
    "activestorage",
  );
  await drag(photos(page), [png("a.png")]);
  await expect(uploaded(page)).toHaveCount(1);
  await drag(photos(page), [png("b.png")]);
  await saveAndReload(page);

  await page.getByLabel("Title").fill("Linen beret");
  await saveAndReload(page);
  await expect(listed(page)).toHaveText(["a.png", "b.png"]);
  await expect(page.locator(".Polaris-DropZone__File img").first()).toHaveJSProperty("naturalWidth", 1);

  for (const name of ["Remove a.png", "Remove b.png"]) await button(page, name).click();
  await saveAndReload(page);
  await expect(listed(page)).toHaveCount(0);
});

test("a file on the React zone travels with the form, and joins the earlier one", async ({ shop, page }) => {
  for (const name of ["a.csv", "b.csv"]) {
    await open(page, shop, 3);
    await drag(lists(page), [csv(name, `prices of ${name}`)]);
    await expect(page.getByText(name)).toBeVisible();
    await saveAndReload(page);
  }
  for (const name of ["a.csv", "b.csv"]) {
    const address = await page.getByRole("link", { name }).evaluate(({ href }) => href);
    expect(await (await page.request.get(address)).text()).toBe(`prices of ${name}`);
  }
});

test("the React zone uploads directly as Rails' file field does", async ({ shop, page }) => {
  const requests = await open(page, shop, 4);
  await page.evaluate(async () => (await import("@rails/activestorage")).start());
  await drag(lists(page), [csv("a.csv")]);
  await expect(page.getByText("a.csv")).toBeVisible();
  await saveAndReload(page);
  expect(kinds(requests)).toEqual(["direct_uploads", "disk", "products"]);
  await expect(page.getByRole("link", { name: "a.csv" })).toHaveCount(1);
});

test("a failed upload holds the form, and the form waits for a slow retry", async ({ shop, page }) => {
  const requests = await open(page, shop, 5);
  await page.route(STORAGE, (route) => route.fulfill({ status: 500 }), { times: 1 });
  await drag(photos(page), [png("a.png")]);
  await expect(page.getByText("a.png could not be uploaded")).toBeVisible();
  await button(page, "Save").click();

  let slow;
  await page.route(STORAGE, (route) => (slow = route));
  await button(page, "Try again").click();
  await expect.poll(() => Boolean(slow)).toBe(true);
  await button(page, "Save").click();
  await slow.continue();
  await expect(toast(page, "Product saved")).toBeVisible();
  expect(kinds(requests)).toEqual(["direct_uploads", "disk", "direct_uploads", "disk", "products"]);
  await expect(listed(page)).toHaveText(["a.png"]);
});

test("an upload outlasts a refused form, and only the app gets the hook's header", async ({ shop, page }) => {
  const requests = await open(page, shop, 6);
  await page.evaluate(async () => {
    const { AttachmentsController } = await import("stimulus-polaris");
    AttachmentsController.headers = async () => ({ Authorization: "Bearer dummy" });
  });
  await page.getByLabel("Title").fill("");
  await drag(photos(page), [csv("a.csv")]);
  await button(page, "Save").click();
  await expect(page.locator(".Polaris-Banner")).toBeVisible();
  await expect(listed(page)).toHaveText(["a.csv"]);

  await page.getByLabel("Title").fill("Linen bag");
  await saveAndReload(page);
  await expect(listed(page)).toHaveText(["a.csv"]);
  expect(kinds(requests)).toEqual(["direct_uploads", "disk", "products", "products"]);
  expect(requests.slice(0, 2).map((request) => request.headers().authorization)).toEqual(["Bearer dummy", undefined]);
});
