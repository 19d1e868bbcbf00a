import stories from "../../stories/overlays/confirm_dialog.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";
import { button, expectPageIsFree, streamResponse } from "../support/dialogs.ts";
import { answered } from "../support/steps.ts";

const controls = html`<form action="/do" method="post" data-turbo-confirm="Archive &lt;b&gt;it?">
    <button>Archive</button>
  </form>
  <a
    href="/do"
    data-turbo-method="delete"
    data-turbo-confirm="It cannot be undone."
    data-polaris-confirm-title="Delete the hat?"
    data-polaris-confirm-label="Delete"
    >Remove</a
  >`;

async function visit(app, body = controls) {
  const requests = [];
  app.route("/do", ({ method }) => (requests.push(method), streamResponse("")));
  await app.visit(html`${body}${render("confirm_dialog")}`);
  return requests;
}

keyTests(stories, {
  "Enter, Space": async ({ app, page }) => {
    const requests = await visit(app);
    await button(page, "Archive").click();
    await expect(button(page, "Cancel")).toBeFocused();
    await page.keyboard.press("Enter");
    await expectPageIsFree(page);
    await button(page, "Archive").click();
    await button(page, "Confirm").press("Space");
    await expect.poll(() => requests).toEqual(["POST"]);
  },
  Escape: async ({ app, page }) => {
    const requests = await visit(app);
    await button(page, "Archive").click();
    await expect(page.getByRole("alertdialog")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(button(page, "Archive")).toBeFocused();
    await app.settle();
    expect(requests).toEqual([]);
  },
});

test("confirm dialog: words each question as text, through a morph, and gives Turbo its own back", async ({
  app,
  page,
}) => {
  const requests = await visit(app);
  await page.getByRole("link").click();
  await expect(page.getByRole("alertdialog", { name: "Delete the hat?" })).toBeVisible();
  await app.stream("update", "main", html`${controls}${render("confirm_dialog")}`, 'method="morph"');
  await expect(page.getByRole("alertdialog")).toHaveAccessibleDescription("It cannot be undone.");
  await expect(button(page, "Delete")).toHaveClass(/toneCritical/);
  await button(page, "Delete").click();
  await expect.poll(() => requests).toEqual(["DELETE"]);
  await answered(page);

  await button(page, "Archive").click();
  await expect(page.getByRole("alertdialog", { name: "Are you sure?" })).toHaveAccessibleDescription("Archive <b>it?");
  await expect(button(page, "Confirm")).not.toHaveClass(/toneCritical/);
  await app.leave();
  expect(await page.evaluate(() => typeof window.Turbo.config.forms.confirm)).toBe("undefined");
  expect(requests).toEqual(["DELETE"]);
});

test("confirm dialog: a refresh waits for the answer, so the submission is not lost", async ({ app, page }) => {
  const requests = await visit(app);
  const refreshes = await app.record("turbo:morph");
  for (const [index, answer] of ["Cancel", "Confirm"].entries()) {
    await button(page, "Archive").click();
    await page.evaluate(() => window.Turbo.visit(location.href, { action: "replace" }));
    await button(page, answer).click();
    await expect.poll(refreshes).toHaveLength(index + 1);
    await app.settle();
  }
  expect(requests).toEqual(["POST"]);
});

test("confirm dialog: asks over a modal, which stays on Cancel and closes on success", async ({ app, page }) => {
  await visit(app, render("modal", { title: "Order", open: true, content: controls }));
  await button(page, "Archive").click();
  await button(page, "Cancel").click();
  await expect(button(page, "Archive")).toBeFocused();
  await button(page, "Archive").click();
  await button(page, "Confirm").click();
  await expectPageIsFree(page);
});

test("confirm dialog: a double click neither answers the question that it asks nor reaches the page behind", async ({
  app,
  page,
}) => {
  const requests = await visit(app);
  const clickAt = async ({ x, y }, clickCount) => {
    await page.mouse.move(x + 10, y + 10);
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await app.settle();
  };
  const archive = await button(page, "Archive").boundingBox();
  for (const count of [1, 2]) await clickAt(archive, count);
  await expect(page.getByRole("alertdialog"), "after a second click on the backdrop").toBeVisible();

  await button(page, "Confirm").hover();
  const confirm = await button(page, "Confirm").boundingBox();
  await page.keyboard.press("Escape");
  await expectPageIsFree(page);
  await button(page, "Archive").evaluate(
    ({ style }, { x, y }) => (style.cssText = `position: fixed; left: ${x}px; top: ${y}px`),
    confirm,
  );
  for (const count of [1, 2]) await clickAt(confirm, count);
  await expect(page.getByRole("alertdialog"), "after a second click on Confirm").toBeVisible();
  expect(requests).toEqual([]);

  await clickAt(confirm, 1);
  await expect.poll(() => requests).toEqual(["POST"]);
  await expectPageIsFree(page);
  await clickAt(confirm, 2);
  await expectPageIsFree(page);
});
