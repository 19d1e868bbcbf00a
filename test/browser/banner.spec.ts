import stories from "../../stories/feedback/banner.stories.ts";
import { expect, html, htmlResponse, keyTests, layout, render, test } from "../support/app.ts";
import { button } from "../support/dialogs.ts";

const banner = (content) => render("banner", { tone: "critical", content, dismissible: true });
const dismiss = (page) => button(page, "Dismiss notification");

keyTests(stories, {
  "Enter, Space": async ({ app, page }) => {
    await app.visit(html`<button>Before</button>${banner("One")}${banner("Two")}`);
    await dismiss(page).first().press("Enter");
    await expect(page.getByRole("alert")).toHaveText(["Two"]);
    await expect(dismiss(page)).toBeFocused();
    await page.keyboard.press("Space");
    await expect(button(page, "Before")).toBeFocused();
  },
});

test("banner: stays dismissed until there is news, and dismissal can be vetoed", async ({ app, page }) => {
  const body = (message) =>
    html`${banner(message)}
      <form action="/save" method="post"><button>Save</button></form>`;
  app.route("/save", () => htmlResponse(layout(body("Two")), 422));
  await app.visit(body("One"));
  await dismiss(page).click();
  await app.morph();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.morph(body("Two"));
  await dismiss(page).click();
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toHaveText("Two");

  await page.evaluate(() => document.addEventListener("polaris-banner:dismiss", (event) => event.preventDefault()));
  await dismiss(page).click();
  await expect(page.getByRole("alert")).toBeVisible();
});
