import { expect, render, test } from "../support/app.ts";

test("a section in another has no card, unless it is in a modal there", async ({ app, page }) => {
  const section = (id, content) => render("section", { heading: id, content, attributes: { id } });
  const modal = render("modal", { title: "Rates", open: true, content: section("in-modal", "Text") });
  await app.visit(section("outer", [section("inner", "Text"), modal]));

  await expect(page.locator("#inner")).toHaveCSS("box-shadow", "none");
  await expect(page.locator("#inner .Polaris-Section__Content")).toHaveCSS("padding-left", "0px");
  await expect(page.locator("#in-modal")).not.toHaveCSS("box-shadow", "none");
  await expect(page.locator("#in-modal .Polaris-Section__Content")).toHaveCSS("padding-left", "16px");
});
