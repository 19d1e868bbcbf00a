import { expect, html, render, test } from "../support/app.ts";
import { button } from "../support/dialogs.ts";

const items = [{ content: "Edit" }, { content: "Archive" }];
const popover = (name, options) =>
  render("popover", {
    deferred: true,
    activator: render("button", { content: name }),
    content: render("action_list", { action_role: "menuitem", items }),
    ...options,
  });
const tooltip = (name, options) =>
  render("tooltip", { deferred: true, text: `${name} tip`, content: render("button", { content: name }), ...options });
/** Away from the corner where the pointer starts. */
const spaced = (...parts) => html`${parts.map((part) => html`<div style="margin: 60px">${part}</div>`)}`;
const controllers = (page) => page.locator("[data-controller]");
const item = (page, name) => page.getByRole("menuitem", { name });

test("deferred: nothing connects before use, and the ARIA state is the one that the controllers give", async ({
  app,
  page,
}) => {
  const link = render("link", { url: "/next", content: "Link" });
  const parts = (deferred) =>
    [
      [popover, {}],
      [popover, { aria_haspopup: "dialog", content: render("text_field", { label: "Note" }) }],
      [popover, { activator: link }],
      [popover, { content: popover("Inner", { id: "inner", deferred }) }],
      [tooltip, {}],
      [tooltip, { content: 'Text with data-controller="x"' }],
      [tooltip, { content: html`<abbr>A</abbr>${link}${render("button", { content: "Second" })}` }],
      [tooltip, { content: render("button", { content: "Helped", aria_described_by: "help" }) }],
      [tooltip, { active: false }],
    ].map(([make, options], index) => make("Name", { id: `part-${index}`, ...options, deferred }));
  const state = () =>
    page
      .locator("main *")
      .evaluateAll((elements) =>
        elements
          .filter((element) => !element.closest("[popover]"))
          .map((element) => [
            element.textContent.trim(),
            ...["aria-controls", "aria-expanded", "aria-haspopup", "aria-describedby", "tabindex"].map((name) =>
              element.getAttribute(name),
            ),
          ]),
      );

  await app.visit(spaced(...parts(false)));
  const connected = await state();
  await app.visit(spaced(...parts(true)));
  await expect(controllers(page)).toHaveCount(0);
  expect(await state()).toEqual(connected);
});

test("deferred: the first click, key, hover or focus works, and wakes nothing else", async ({ app, page }) => {
  const names = ["Click", "Arrow", "Script", "Other"];
  await app.visit(
    spaced(
      ...names.map((name) => popover(name, { id: name })),
      html`<button popovertarget="Other">Outside</button>`,
      ...["Tab", "Hover", "Focus", "Unused"].map((name) => tooltip(name)),
    ),
  );
  const opensOnce = async (name, focused) => {
    await expect(button(page, name)).toHaveAttribute("aria-expanded", "true");
    if (focused) await expect(item(page, focused)).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(page.getByRole("menu")).toHaveCount(0);
  };

  await button(page, "Click").click();
  await expect(controllers(page)).toHaveCount(2);
  await opensOnce("Click");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowUp");
  await opensOnce("Arrow", "Archive");
  await button(page, "Script").evaluate((element) => element.click());
  await opensOnce("Script");
  await button(page, "Outside").click();
  await opensOnce("Other");

  await button(page, "Outside").press("Tab");
  await expect(page.getByRole("tooltip")).toHaveText("Tab tip");
  await button(page, "Focus").focus();
  await expect(page.getByRole("tooltip")).toHaveText("Focus tip");
  await button(page, "Focus").blur();
  await button(page, "Hover").hover();
  await expect(page.getByRole("tooltip")).toHaveText("Hover tip");
  await expect(page.locator("[data-polaris-deferred]")).toHaveCount(1);
});

test("deferred: an open popover stays open through a morph, and works after Back", async ({ app, page }) => {
  await app.visit(() => spaced(popover("Used"), popover("Unused")));
  await button(page, "Used").click();
  await app.morph();
  await page.keyboard.press("ArrowDown");
  await expect(item(page, "Edit")).toBeFocused();
  await expect(controllers(page)).toHaveCount(2);

  await app.leave();
  await app.back();
  for (const name of ["Used", "Unused"]) {
    await button(page, name).press("Enter");
    await expect(item(page, "Edit")).toBeFocused();
    await page.keyboard.press("Escape");
  }
});

test("deferred: its fields submit before use, and an invalid one opens it", async ({ app, page }) => {
  const content = [
    render("text_field", { label: "Note", name: "note", value: "Kept" }),
    render("text_field", { label: "Code", name: "code", required: true }),
  ];
  await app.visit(html`<form>${spaced(popover("Fields", { content }), html`<button>Save</button>`)}</form>`);
  expect(await page.locator("form").evaluate((form) => new FormData(form).get("note"))).toBe("Kept");
  await button(page, "Save").click();
  await expect(page.getByLabel("Code")).toBeFocused();
});

test.describe(() => {
  test.use({ hasTouch: true });

  test("deferred: the first tap opens a row's menu", async ({ app, page }) => {
    await app.visit(spaced(render("row_actions", { menu: true, actions: items })));
    await expect(controllers(page)).toHaveCount(0);
    await page.getByRole("button").tap();
    await expect(item(page, "Edit")).toBeVisible();
  });
});
