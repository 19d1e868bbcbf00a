import { expect, render, test } from "../support/app.ts";
import { activeOption, countSubmits, form, press, shownOptions } from "../support/lists.ts";

const box = (page) => page.locator("input[role=combobox]");
const values = async (app) => (await app.formData()).map(([, value]) => value).filter(Boolean);
const numbered = (...labels) => labels.map((label, index) => ({ value: String(index + 1), label }));
const start = (app, options) => app.visit(form(render("autocomplete", { label: "Name", name: "name", ...options })));

test("autocomplete: text chooses the one option that it spells, and none that only looks alike", async ({
  app,
  page,
}) => {
  await start(app, { options: numbered("Ana Pena", "Ana Peña", "US", "us", "Kim Lee", "Kim Lee", "Müller") });
  for (const [text, key, chosen] of [
    ["Ana Peña", "Tab", "2"],
    ["Ana Pen\u0303a", "Tab", "2"],
    ["ana pena", "Tab", "1"],
    ["ana peña", "Enter", "2"],
    ["Peña", "Enter", "2"],
    ["us", "Tab", "4"],
    ["us", "Enter", "4"],
    ["Us", "Tab"],
    ["Kim Lee", "Tab"],
    ["Muller", "Tab"],
    ["Mueller", "Enter", "7"],
  ]) {
    await box(page).fill("");
    await box(page).fill(text);
    await press(page, key);
    expect(await values(app), `${text}, ${key}`).toEqual(chosen ? [chosen] : []);
  }
});

test("autocomplete: offers to create what differs from an option or a choice by an accent", async ({ app, page }) => {
  await start(app, { options: ["pate", "café"], selected: ["pate"], allow_create: true, allow_multiple: true });
  await box(page).fill("cafe");
  expect(await shownOptions(page)).toEqual(["café", expect.stringContaining("cafe")]);
  expect(await activeOption(page)).toBe("café");
  await box(page).fill("pâté");
  await press(page, "Enter");
  expect(await values(app)).toEqual(["pate", "pâté"]);
});

test.describe("Enter before the answer", () => {
  const ANSWERS = { 4006: numbered("Cap"), A1: numbered("A10", "A1"), A: numbered("A10", "A1"), none: [] };
  // Only Enter can end so long a pause.
  const remote = { url: "/options", options: [], debounce: 600_000 };

  function serve(app) {
    const gate = {};
    app.route("/options", async (request) => {
      await gate.held;
      return String(
        render("listbox_options", { options: ANSWERS[new URL(request.url).searchParams.get("query")] ?? [] }),
      );
    });
    return gate;
  }

  async function scan(page, code) {
    await page.keyboard.type(code);
    await press(page, "Enter");
    await expect(page.locator("[role=listbox][aria-busy]")).toHaveCount(0);
  }

  test("chooses the only option or the one named, and otherwise leaves the choice", async ({ app, page }) => {
    serve(app);
    await start(app, remote);
    const submits = await countSubmits(page);
    for (const [code, chosen] of [
      ["4006", ["1"]],
      ["A1", ["2"]],
      ["none", []],
      ["A", []],
    ]) {
      await box(page).fill("");
      await scan(page, code);
      expect(await values(app), code).toEqual(chosen);
    }
    expect([await shownOptions(page), await submits()]).toEqual([["A10", "A1"], 0]);

    await app.visit(
      form(
        render("picker", { activator: { label: "Name" }, search_field: { label: "Code" }, name: "name", ...remote }),
      ),
    );
    await page.locator(".Polaris-Picker-Activator").click();
    await scan(page, "4006");
    expect(await values(app)).toEqual(["1"]);
  });

  test("never gives up a choice, creates what is new, and is taken back by Escape", async ({ app, page }) => {
    const gate = serve(app);
    await start(app, { ...remote, allow_multiple: true, allow_create: true });
    await box(page).focus();
    for (const code of ["4006", "4006", "none"]) await scan(page, code);
    expect(await values(app)).toEqual(["1", "none"]);

    let release;
    gate.held = new Promise((resolve) => (release = resolve));
    await press(page, "A", "1", "Enter", "Escape");
    release();
    await press(page, "ArrowDown");
    await box(page).press("Escape");
    expect(await values(app)).toEqual(["1", "none"]);
  });
});
