/** Every test of the shop fails on a breach of its policy. This one shows that the policy allows nothing idle. */
import { expect, test } from "./shop.ts";

test("the shop's policy allows just what its pages use", async ({ origin, page }) => {
  let policy;
  const used = new Set();
  await page.route(`${origin}/products`, async (route) => {
    const response = await route.fetch();
    policy = response.headers()["content-security-policy"];
    const headers = { ...response.headers(), "content-security-policy-report-only": "default-src 'none'" };
    await route.fulfill({ response, headers });
  });
  await page.exposeFunction("note", (use) => used.add(use.replace(new RegExp(`${origin}.*`), "self")));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      window.note(`${event.effectiveDirective} ${event.blockedURI}`),
    ),
  );

  await page.goto(`${origin}/products`);
  await page.getByRole("link", { name: /Basil pesto/ }).press("Enter");
  await page.locator("[data-polaris-connected] [type=file]").setInputFiles("docs/images/orders.png");
  await page.getByRole("link", { name: "Foods" }).click();
  await page.getByRole("button", { name: "Discard changes" }).click();
  await expect(page.locator(".react-select__control")).toBeVisible();
  await page.getByLabel("Search foods").fill("nothing");
  await expect(page.getByText("No foods found")).toBeVisible();

  await expect
    .poll(() => [...used].sort())
    .toEqual([
      "connect-src self",
      "font-src self",
      "img-src blob",
      "img-src data",
      "img-src self",
      "script-src-elem self",
      "style-src-attr inline",
      "style-src-elem inline",
      "style-src-elem self",
    ]);
  expect(policy.replace(/nonce-[^']+/, "nonce").split("; ")).toEqual([
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'nonce'",
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
  ]);
});
