import stories from "../../stories/overlays/tooltip.stories.ts";
import { expect, html, keyTests, render, test } from "../support/app.ts";
import { button } from "../support/dialogs.ts";

const tooltip = (label, options) =>
  html`<div style="padding: 60px">
    ${render("tooltip", { text: `${label} tip`, content: render("button", { content: label }), ...options })}
  </div>`;
const tip = (page) => page.getByRole("tooltip");

keyTests(stories, {
  Tab: async ({ app, page }) => {
    const described = render("button", { content: "Copy", aria_described_by: "help" });
    await app.visit(
      html`<p id="help">Help</p>
        ${tooltip("Copy", { content: described, hover_delay: 60_000 })}${tooltip("Text", { content: "Order" })}`,
    );
    await expect(button(page, "Copy")).toHaveAccessibleDescription("Help Copy tip");
    await page.keyboard.press("Tab");
    await button(page, "Copy").hover();
    await page.mouse.move(1, 1);
    await expect(tip(page), "while it has focus, wherever the pointer goes").toHaveText("Copy tip");
    await page.keyboard.press("Tab");
    await expect(tip(page)).toHaveText("Text tip");
  },
  Escape: async ({ app, page }) => {
    await app.visit(tooltip("Copy"));
    await button(page, "Copy").hover();
    await expect(tip(page)).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(tip(page)).toBeHidden();
  },
});

test("tooltip: the pointer can cross onto it, unless it is to be dismissed then, and a click can pin it", async ({
  app,
  page,
}) => {
  await app.visit(
    html`${tooltip("Stay")}${tooltip("Go", { dismiss_on_mouse_out: true })}${tooltip("Pin", { persist_on_click: true })}${tooltip("Never", { active: false })}`,
  );
  for (const [name, count] of [
    ["Stay", 1],
    ["Go", 0],
  ]) {
    await button(page, name).hover();
    await app.settle();
    const { x, y, width, height } = await tip(page).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 15 });
    await expect(tip(page), name).toHaveCount(count);
  }
  await button(page, "Never").hover();
  await expect(tip(page)).toHaveCount(0);

  for (const count of [1, 0]) {
    await button(page, "Pin").click();
    await page.mouse.move(1, 1);
    await expect(tip(page)).toHaveCount(count);
  }
});

test("tooltip: waits for its delay, except straight after another", async ({ app, page }) => {
  await page.clock.install();
  await app.visit(html`${tooltip("One", { hover_delay: 1000 })}${tooltip("Two", { hover_delay: 1000 })}`);
  await page.clock.pauseAt(Date.now() + 600_000);
  const events = await app.record("polaris-tooltip:opened", "polaris-tooltip:closed");
  await button(page, "One").hover();
  await page.clock.runFor(900);
  await expect(tip(page)).toHaveCount(0);
  await page.clock.runFor(100);
  await expect(tip(page)).toHaveText("One tip");
  await button(page, "Two").hover();
  await expect(tip(page)).toHaveText("Two tip");
  expect((await events()).map(({ type }) => type.split(":")[1])).toEqual(["opened", "closed", "opened"]);
});

test("tooltip: gives way to a popover or a modal that its content opens", async ({ app, page }) => {
  const opener = (content) => ({
    activator: render("button", { content }),
    content: html`<button>In ${content}</button>`,
  });
  await app.visit(
    html`${tooltip("Popover", { content: render("popover", opener("Popover")) })}
    ${tooltip("Modal", { content: render("modal", { title: "Details", ...opener("Modal") }) })}`,
  );
  for (const name of ["Popover", "Modal"]) {
    await button(page, name).click();
    await button(page, `In ${name}`).click();
    await expect(tip(page)).toHaveCount(0);
    await page.keyboard.press("Escape");
    await expect(button(page, `In ${name}`)).toBeHidden();
  }
});
