import { Default as setupGuide } from "../../stories/patterns/setup_guide.stories.ts";
import { toMarkup } from "../../stories/support/tree.ts";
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

test("the setup guide opens a step, and when dismissed hides and tells the server", async ({ app, page }) => {
  const sent = [];
  app.route("/setup_guide", async (request) => (sent.push(await request.text()), new Response(null, { status: 204 })));
  await app.visit(toMarkup(setupGuide.args.content));

  await page.getByRole("button", { name: "Send a test" }).click();
  await expect(page.getByRole("link", { name: "Send a test" })).toBeVisible();
  await page.getByRole("button", { name: "Dismiss" }).click();
  await expect(page.getByRole("heading", { name: "Setup guide" })).toBeHidden();
  await expect.poll(() => sent).toEqual([expect.stringContaining("_method=delete")]);
});
