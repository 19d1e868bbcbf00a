import { readdirSync } from "node:fs";
import { picture } from "../../stories/support/samples.ts";
import { expect, html, render, test } from "../support/app.ts";

test("the icon gallery shows every icon, and its search narrows them", async ({ app, page }) => {
  const total = readdirSync("node_modules/@shopify/polaris-icons/dist/svg").length;
  await app.visit("", { scripts: ["icon-gallery"] });
  const [search, shown] = [page.getByLabel("Search icons"), page.locator("li:visible")];
  await expect(shown).toHaveCount(total);

  await search.fill("CIRCLE plus");
  await expect(shown).toHaveText(["PlusCircleIcon"]);
  await search.fill("BarcodeIcon");
  await expect(shown).toHaveText(["BarcodeIcon"]);
  await search.fill("(");
  await expect(page.getByText(`0 of ${total} icons`)).toBeVisible();
  await search.clear();
  await expect(shown).toHaveCount(total);
});

test("an avatar shows its initials while its picture is broken, also through morphs", async ({ app, page }) => {
  const avatar = (source) => render("avatar", { name: "Ada Obi", initials: "AO", source });
  const expectShown = async (shown, hidden) => {
    await expect(page.locator(shown)).toBeVisible();
    await expect(page.locator(hidden)).toBeHidden();
  };
  await app.visit(avatar("/missing.png"));
  await expectShown("text", "img");
  await app.morph();
  await expectShown("text", "img");
  await app.morph(avatar(picture()));
  await expectShown("img", "text");

  const events = await app.record("polaris-avatar:failed");
  await app.morph(avatar("/gone.png"));
  await expectShown("text", "img");
  expect(await events()).toHaveLength(1);
});

test("a card is dismissed unless that is cancelled, passes focus on, and stays away through a morph", async ({
  app,
  page,
}) => {
  const callout = render("callout_card", {
    title: "Callout",
    illustration: picture(),
    primary_action: { content: "Try" },
    dismissible: true,
  });
  const media = render("media_card", { title: "Media", description: "Text", dismissible: true });
  await app.visit(html`<button>Before</button>${callout}${media}`);
  const events = await app.record("polaris-dismissible:dismissed");
  const dismiss = page.getByRole("button", { name: "Dismiss" });

  await page.evaluate(() =>
    addEventListener("polaris-dismissible:dismiss", (event) => event.preventDefault(), { once: true }),
  );
  await dismiss.first().press("Enter");
  await expect(page.getByRole("heading")).toHaveText(["Callout", "Media"]);

  await page.keyboard.press("Enter");
  await app.morph();
  await expect(page.getByRole("heading")).toHaveText(["Media"]);
  await expect(dismiss).toBeFocused();

  await page.keyboard.press("Enter");
  await expect(page.getByRole("button")).toHaveText(["Before"]);
  await expect(page.getByRole("button")).toBeFocused();
  expect(await events()).toHaveLength(2);
});

test("a hidden field leaves no gap in a form layout, and a link in a banner takes the text's colour", async ({
  app,
  page,
}) => {
  const content = html`<p>One</p>
    <input type="hidden" name="id" value="7" />
    <p>Two</p>`;
  await app.visit(
    html`${render("form_layout", { content })}
      <div class="Polaris-Banner" style="color: rgb(1, 2, 3)">${render("link", { url: "#", content: "Help" })}</div>`,
  );

  const [one, two] = [await page.getByText("One").boundingBox(), await page.getByText("Two").boundingBox()];
  expect(two.y - one.y - one.height).toBe(16);
  await expect(page.getByRole("link")).toHaveCSS("color", "rgb(1, 2, 3)");
});
