import stories from "../../stories/feedback/toast.stories.ts";
import { test } from "../support/admin.ts";
import { expect, html, keyTests, render } from "../support/app.ts";
import { button, streamResponse } from "../support/dialogs.ts";
import { answered } from "../support/steps.ts";

const toast = (content, options) => render("toast", { content, duration: 600_000, ...options });
const manager = (content) => render("toast_manager", { content });
const alerts = (page) => page.getByRole("alert");
const undo = { action: { content: "Undo", submit: true, form: "undo", name: "id", value: "7" } };
const undoForm = html`<form id="undo" action="/undo" method="post"></form>`;

function recordUndo(app) {
  const undone = [];
  app.route("/undo", async (request) => (undone.push((await request.formData()).get("id")), streamResponse("")));
  return undone;
}

/** Opens a page whose clock moves only when told to. */
async function visitStopped(app, page) {
  await page.clock.install();
  await app.visit(html`<button>Before</button>${undoForm}${manager()}`);
  await page.clock.pauseAt(Date.now() + 600_000);
  return (markup) =>
    page.locator("#toasts").evaluate((toasts, html) => toasts.insertAdjacentHTML("beforeend", html), String(markup));
}

keyTests(stories, {
  Tab: async ({ app, page }) => {
    const add = await visitStopped(app, page);
    await add(render("toast", { content: "Saved" }));
    await button(page, "Before").press("Tab");
    await expect(button(page, "Dismiss notification")).toBeFocused();
    await page.clock.runFor(60_000);
    await expect(alerts(page)).toHaveText(["Saved"]);
    await page.keyboard.press("Shift+Tab");
    await page.clock.runFor(5300);
    await expect(alerts(page)).toHaveCount(0);
  },
  "Enter, Space": async ({ app, page }) => {
    const undone = recordUndo(app);
    await app.visit(html`${undoForm}<button>Before</button>${toast("Deleted", undo)}${toast("Saved")}`);
    await button(page, "Before").press("Tab");
    await page.keyboard.press("Enter");
    await expect(alerts(page)).toHaveText(["Saved"]);
    await expect(button(page, "Before")).toBeFocused();
    await expect.poll(() => undone).toEqual(["7"]);
    await button(page, "Dismiss notification").press("Space");
    await expect(page.locator(".Polaris-Frame-ToastManager, [data-controller]")).toHaveCount(0);
  },
  Escape: async ({ app, page }) => {
    await app.visit(html`${render("modal", { title: "Details", open: true })}${manager(toast("Saved"))}`);
    await button(page, "Dismiss notification").press("Escape");
    await expect(alerts(page)).toHaveCount(0);
    await expect(page.locator(":modal")).toBeVisible();

    await app.stream("append", "toasts", toast("Sent"));
    await button(page, "Close").press("Escape");
    await app.settle();
    await expect(page.locator(":modal")).toHaveCount(0);
    await expect(alerts(page)).toHaveText(["Sent"]);
    await page.keyboard.press("Escape");
    await expect(alerts(page)).toHaveCount(0);
  },
});

test("toast: lasts five seconds, or ten with an action, not counting time under the pointer", async ({ app, page }) => {
  const add = await visitStopped(app, page);
  const events = await app.record("polaris-toast:dismissed");
  await add(html`${render("toast", { content: "Saved" })}${render("toast", { content: "Deleted", ...undo })}`);
  await page.clock.runFor(4000);
  await alerts(page).last().hover();
  await page.clock.runFor(60_000);
  await expect(alerts(page)).toHaveText(["Saved", "Deleted"]);
  const overlap = async () => {
    const [above, below] = await Promise.all(
      (await page.locator(".Polaris-Frame-Toast").all()).map((box) => box.boundingBox()),
    );
    return above.y + above.height - below.y;
  };
  await expect.poll(overlap, "they spread out").toBeLessThan(0);

  await page.mouse.move(1, 1);
  await page.clock.runFor(900);
  await expect(alerts(page)).toHaveCount(2);
  await page.clock.runFor(400);
  await expect(alerts(page)).toHaveText(["Deleted"]);
  await page.clock.runFor(5000);
  await expect(alerts(page)).toHaveCount(0);
  expect(await events()).toHaveLength(2);
});

test("toast: one that is streamed in over a modal can be used, and outlives the modal", async ({ app, page }) => {
  const undone = recordUndo(app);
  await app.visit(html`${undoForm}${render("modal", { id: "m", title: "Details", open: true })}${manager()}`);
  await app.stream("append", "toasts", html`${toast("Saved")}${toast("Deleted", undo)}`);
  await app.morph();
  await button(page, "Undo").click();
  await expect.poll(() => undone).toEqual(["7"]);
  await answered(page);
  await expect(page.locator(":modal")).toBeVisible();
  await app.stream("remove", "m");
  await expect(alerts(page)).toHaveText(["Saved"]);
});

test("toast: toasts and tooltips work after a morph, each in one container", async ({ app, page }) => {
  const body = (flash) => () => html`${render("tooltip", { text: "Tip", content: "Order" })}${manager(flash)}`;
  await app.visit(body(toast("Saved")));
  await page.getByText("Order").hover();
  await app.morph(body());
  await expect(alerts(page)).toHaveText(["Saved"]);
  await app.morph(body(toast("Sent", { id: "status" })));
  await app.morph(body(toast("Delivered", { id: "status" })));
  await expect(alerts(page)).toHaveText(["Saved", "Delivered"]);

  await page.mouse.move(1, 1);
  await expect(page.getByRole("tooltip")).toBeHidden();
  await page.getByText("Order").hover();
  await expect(page.getByRole("tooltip")).toBeVisible();
  await expect(page.locator(".Polaris-Frame-ToastManager, [role=tooltip]")).toHaveCount(2);
});

test("toast: none follows to the next page or comes back with Back", async ({ app, page }) => {
  await app.visit(manager(toast("Saved")));
  await page.evaluate(() => void window.kit.showToast("Sent", { duration: 600_000 }));
  await expect(alerts(page)).toHaveCount(2);
  await app.leave();
  await expect(alerts(page)).toHaveCount(0);
  await app.back();
  await expect(alerts(page)).toHaveCount(0);
  await app.stream("append", "toasts", toast("Again"));
  await expect(alerts(page)).toHaveText(["Again"]);
  await expect(page.locator(".Polaris-Frame-ToastManager")).toHaveCount(1);
});

test("toast: showToast keeps text as text, runs its callbacks, and names a missing template", async ({ app, page }) => {
  await app.visit(manager());
  await page.evaluate(() => {
    window.log = [];
    const action = { content: "<i>Retry", onAction: () => window.log.push("action") };
    window.kit.showToast("<b>Failed", {
      error: true,
      action,
      duration: 600_000,
      onDismiss: () => window.log.push("gone"),
    });
  });
  await expect(page.locator(".Polaris-Frame-Toast--error").getByRole("alert")).toHaveText("<b>Failed");
  await button(page, "<i>Retry").click();
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(["action", "gone"]);

  await page.evaluate(() => void (window.dismiss = window.kit.showToast("Saved", { duration: 600_000 })));
  await expect(page.locator(".Polaris-Frame-Toast:not(.Polaris-Frame-Toast--error) svg")).toHaveCount(1);
  await page.evaluate(() => window.dismiss());
  await expect(alerts(page)).toHaveCount(0);
  await app.leave();
  await expect(page.evaluate(() => window.kit.showToast("Saved"))).rejects.toThrow(/toast_manager/);
});

test("toast: App Bridge draws it when it is there", async ({ admin, app }) => {
  const undone = recordUndo(app);
  const flash = toast("Hat & scarf deleted", { error: true, ...undo });
  await admin.visit(html`${undoForm}${flash}${toast("Sent")}`);
  await expect(admin.toasts.getByRole("alert")).toHaveText("Hat & scarf deleted");
  await expect(admin.toasts.getByRole("status")).toHaveText("Sent");
  await expect(alerts(admin.frame)).toHaveCount(0);

  await button(admin.toasts, "Undo").click();
  await expect.poll(() => undone).toEqual(["7"]);
  await expect(admin.toasts.getByRole("alert")).toHaveCount(0);
  await answered(admin.page.frame("app-iframe"));
  await admin.evaluate(() => window.Turbo.visit("/other"));
  await expect(admin.toasts).toBeEmpty();
});

test("toast: in the admin, onDismiss is called once, for the close button or when the time is up", async ({
  admin,
}) => {
  await admin.visit("");
  await admin.evaluate(() => {
    window.gone = [];
    for (const [text, duration] of Object.entries({ Brief: 1, Lasting: Infinity }))
      window.kit.showToast(text, { duration, onDismiss: () => window.gone.push(text) });
  });
  const gone = () => admin.evaluate(() => window.gone);
  await expect.poll(gone).toEqual(["Brief"]);
  await expect(admin.toasts.getByRole("status")).toHaveText(["Lasting"]);
  await button(admin.toasts, "Dismiss").click();
  await expect.poll(gone).toEqual(["Brief", "Lasting"]);
});
