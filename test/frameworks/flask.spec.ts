import { expect, PYTHON, testApp } from "./apps.ts";
import { actionTests, formTests } from "./shared.ts";

const test = testApp("flask", PYTHON, "app.py");

formTests(test, { price: "1234.5", ratio: 0.5, blend: "0.25", share: 5, ends: "2027-03-04 10:30:00" });
actionTests(test);

test("a flashed message is a toast", async ({ page }) => {
  await page.goto("/table");
  await page.getByRole("button", { name: "Delete" }).first().click();
  await expect(page.locator(".Polaris-Frame-Toast--error")).toHaveText("Changed <p1>");
});

test("a method runs the checks of its own route's blueprint", async ({ request }) => {
  const [, csrf_token] = /name="csrf_token" value="(.+?)"/.exec(await (await request.get("/table")).text());
  const statusOf = async (form) => (await request.post("/guarded", { form: { csrf_token, ...form } })).status();
  expect([await statusOf({}), await statusOf({ _method: "delete" }), await statusOf({ _method: "put" })]).toEqual([
    200, 403, 405,
  ]);
});
