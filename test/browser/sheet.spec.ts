import stories from "../../stories/overlays/sheet.stories.ts";
import { expect, keyTests, render, test } from "../support/app.ts";
import { button, dialogKeyTests, expectPageIsFree } from "../support/dialogs.ts";

keyTests(stories, dialogKeyTests("sheet", { accessibility_label: "Details" }, "One"));

test("sheet: a click on its bare surface keeps it open, and its action or a click beside it closes it", async ({
  app,
  page,
}) => {
  const content = render("button", { content: "Done", attributes: { "data-action": "polaris-sheet#close" } });
  const activator = render("button", { content: "Open" });
  await app.visit(render("sheet", { accessibility_label: "Details", open: true, activator, content }));
  await page.mouse.click(1200, 600);
  await expect(page.locator(":modal")).toBeVisible();
  await page.mouse.click(200, 600);
  await expectPageIsFree(page);

  await button(page, "Open").click();
  await button(page, "Done").click();
  await expectPageIsFree(page);
});
