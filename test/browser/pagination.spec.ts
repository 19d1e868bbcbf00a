import stories from "../../stories/navigation/pagination.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";

const shortcuts = { previous_keys: ["k", "ArrowLeft"], next_keys: [74] };

function pages({ url }) {
  const page = Number(new URL(url).searchParams.get("page") ?? 2);
  return html`<h1>Page ${page}</h1>
    ${render("pagination", {
      ...shortcuts,
      has_previous: page > 1,
      has_next: true,
      previous_url: `?page=${page - 1}`,
      next_url: `?page=${page + 1}`,
    })}`;
}

keyTests(stories, {
  async "Any of previous_keys"({ app, page }) {
    await app.visit(pages);
    await page.keyboard.press("ArrowLeft");
    await expect(page.getByRole("heading")).toHaveText("Page 1");
    const clicks = await app.record("click");
    await page.keyboard.press("k");
    expect(await clicks(), "there is no page before the first").toEqual([]);
  },

  async "Any of next_keys"({ app, page }) {
    await app.visit(pages);
    await page.keyboard.press("j");
    await expect(page.getByRole("heading")).toHaveText("Page 3");
    await expect(page.getByRole("link", { name: "Next" })).toHaveAttribute("rel", "next");
  },
});

test("pagination: a key turns one page, and none while typing, with a modifier or behind a modal", async ({
  app,
  page,
}) => {
  const pagination = render("pagination", { ...shortcuts, has_next: true });
  await app.visit(
    html`${pagination}${pagination}<input />
      <dialog><button>OK</button></dialog>`,
  );
  const clicks = await app.record("click");

  await page.keyboard.press("j");
  expect(await clicks()).toHaveLength(1);

  await page.keyboard.press("Alt+j");
  await page.locator("input").press("j");
  await page.locator("dialog").evaluate((dialog) => dialog.showModal());
  await page.keyboard.press("j");
  expect(await clicks()).toHaveLength(1);
  await expect(page.locator("input")).toHaveValue("j");
});
