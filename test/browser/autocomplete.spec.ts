import stories from "../../stories/forms/autocomplete.stories.ts";
import { expect, htmlResponse, keyTests, layout, raw, render, test } from "../support/app.ts";
import { activeOption, countSubmits, form, fruit, press, shownOptions } from "../support/lists.ts";

const autocomplete = (options = {}) =>
  render("autocomplete", { label: "Fruit", name: "fruit", options: fruit, ...options });
const box = (page) => page.getByRole("combobox");
const tags = (page) => page.locator(".Polaris-Tag");
const values = async (app) => (await app.formData()).map(([, value]) => value);

async function start(app, options) {
  await app.visit(form(autocomplete(options)));
  await box(app.page).focus();
}

keyTests(stories, {
  async "Down arrow, Up arrow"({ app, page }) {
    await start(app);
    await press(page, "a", "ArrowDown");
    expect(await activeOption(page)).toBe("Apple");
    await press(page, "ArrowDown", "ArrowDown");
    expect(await activeOption(page), "past the disabled option").toBe("Date (dried)");
    await press(page, "Escape", "ArrowUp", "ArrowUp");
    expect(await activeOption(page)).toBe("Apricot");
  },
  async "Alt + Down arrow, Alt + Up arrow"({ app, page }) {
    await start(app);
    await press(page, "Alt+ArrowUp");
    await expect(box(page)).toHaveAttribute("aria-expanded", "false");
    await press(page, "Alt+ArrowDown");
    await expect(page.getByRole("listbox", { name: "Fruit" })).toBeVisible();
  },
  async Enter({ app, page }) {
    await start(app);
    const submits = await countSubmits(page);
    await press(page, "a", "ArrowDown", "ArrowDown", "Enter");
    expect(await values(app), "the second option").toEqual(["2"]);
    await expect(box(page)).toBeFocused();
    expect(await submits(), "with an active option").toBe(0);
    await press(page, "Enter");
    expect(await submits(), "with the list closed").toBe(1);
  },
  async Escape({ app, page }) {
    await start(app, { selected: "2" });
    await press(page, "ArrowDown", "Escape");
    await expect(page.getByRole("listbox")).toBeHidden();
    expect([await activeOption(page), await values(app)]).toEqual([undefined, ["2"]]);
  },
  async Tab({ app, page }) {
    await start(app);
    for (const text of ["apricot", "App"]) {
      await box(page).fill(text);
      await press(page, "Tab");
      await expect(page.getByRole("button", { name: "Save" })).toBeFocused();
      await expect(box(page)).toHaveValue("Apricot");
      expect(await values(app)).toEqual(["2"]);
    }
  },
  async Backspace({ app, page }) {
    await start(app, { allow_multiple: true, selected: ["2", "1"] });
    await press(page, "x", "Backspace", "Backspace");
    await expect(tags(page)).toHaveText(["Apricot"]);
    await expect(page.getByRole("status").last()).toHaveText("Removed Apple");
  },
});

test("autocomplete: submits the value once, a blank for empty text, and fires events for those alone", async ({
  app,
  page,
}) => {
  const options = { name: "order[customer_id]", options: [{ value: 42, label: "Acme" }], clear_button: true };
  await start(app, options);
  const events = await app.record("input", "change");
  await press(page, "a", "c");
  await page.getByRole("option", { name: "Acme" }).click();
  expect(await app.formData()).toEqual([["order[customer_id]", "42"]]);
  expect(await events()).toEqual([{ type: "input" }, { type: "change" }]);
  await page.getByRole("button", { name: "Clear" }).click();
  expect(await app.formData()).toEqual([["order[customer_id]", ""]]);
  expect(await events()).toHaveLength(4);

  await app.morph(form(autocomplete({ ...options, selected: 42 })));
  await expect(box(page)).toHaveValue("Acme");
});

test("autocomplete: filtering is plain text without case or accents, and says what it found", async ({ app, page }) => {
  await start(app);
  for (const [query, found] of [
    [" CREME BRU", ["Crème brûlée"]],
    ["(d", ["Date (dried)"]],
    [".*", []],
  ]) {
    await box(page).fill(query);
    expect(await shownOptions(page)).toEqual(found);
    await expect(page.getByRole("status")).toHaveText(`Results: ${found.length}`);
  }
  await expect(page.getByText("No results found")).toBeVisible();
});

test("autocomplete: the Enter that ends a composition chooses nothing", async ({ app, page }) => {
  await start(app);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "a", selectionStart: 1, selectionEnd: 1 });
  await box(page).dispatchEvent("keydown", { key: "Enter", isComposing: true });
  await devtools.send("Input.insertText", { text: "ap" });
  await expect(box(page)).toHaveValue("ap");
  expect(await values(app)).toEqual([""]);
});

test("autocomplete: creates values as text, resets, and clears the saved ones with the last tag", async ({
  app,
  page,
}) => {
  await start(app, { allow_multiple: true, allow_create: true, selected: ["", "1"] });
  await box(page).fill("apple ");
  expect(await shownOptions(page), "no offer to create what exists").toEqual(["Apple"]);
  await box(page).fill("<b>$& {label}");
  await press(page, "Enter");
  await expect(tags(page)).toHaveText(["Apple", "<b>$& {label}"]);
  await app.morph();
  expect(await values(app)).toEqual(["", "1", "<b>$& {label}"]);

  await page.evaluate(() => document.forms[0].reset());
  await expect(tags(page)).toHaveText(["Apple"]);
  await page.getByRole("button", { name: "Remove Apple" }).click();
  await expect(box(page)).toBeFocused();
  expect(await app.formData()).toEqual([["fruit[]", ""]]);
});

test("autocomplete: removed defaults stay removed after Back", async ({ app, page }) => {
  await start(app, { allow_multiple: true, selected: ["1", "2", "4"] });
  await press(page, "Backspace", "Backspace");
  await app.leave();
  await app.back();
  expect(await values(app)).toEqual(["", "1"]);
  await expect(tags(page)).toHaveText(["Apple"]);
});

test("autocomplete: a tag is made from the template that a morph brought", async ({ app, page }) => {
  await start(app, { allow_multiple: true });
  const changed = String(autocomplete({ allow_multiple: true })).replace("Remove {label}", "Drop {label}");
  await press(page, "a");
  await app.morph(form(raw(changed)));
  await press(page, "p", "r", "Enter");
  await expect(page.getByRole("button", { name: "Drop Apricot" })).toBeVisible();
});

test("autocomplete: a 422 shows the server's value and error each time, and a reset returns to it", async ({
  app,
  page,
}) => {
  await start(app, { required: true });
  await press(page, "Escape");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(box(page), "a missing choice").toBeFocused();

  for (const [selected, label] of [
    ["4", "Crème brûlée"],
    ["2", "Apricot"],
  ]) {
    app.route("/save", () => htmlResponse(layout(form(autocomplete({ selected, error: `Not ${label}` }))), 422));
    await box(page).fill("apple");
    await press(page, "Enter", "Enter");
    await expect(box(page)).toHaveAccessibleDescription(`Not ${label}`);
    await expect(box(page)).toHaveValue(label);
    expect(await values(app)).toEqual([selected]);
  }
  await box(page).fill("apple");
  await press(page, "Enter");
  await page.evaluate(() => document.forms[0].reset());
  await expect(box(page)).toHaveValue("Apricot");
  expect(await values(app)).toEqual(["2"]);
});

test("autocomplete: a long list is laid out as it is scrolled, and every option can be reached", async ({
  app,
  page,
}) => {
  await start(app, { options: Array.from({ length: 300 }, (_, index) => `Item ${index}`) });
  await expect(page.getByRole("option")).toHaveCount(50);
  await expect(page.getByRole("option").first()).toHaveAttribute("aria-setsize", "300");
  await page.locator(".Polaris-Popover__Pane").evaluate((pane) => pane.scrollTo(0, 1e6));
  await expect(page.getByRole("option")).toHaveCount(100);
  await press(page, "ArrowUp");
  await expect(page.getByRole("option", { name: "Item 299" })).toBeInViewport();
  await press(page, "Enter");
  expect(await values(app)).toEqual(["Item 299"]);
});

test.describe("remote options", () => {
  const remote = { url: "/options?shop=1", options: [], debounce: 0 };
  const answer = (options, next_url) => String(render("listbox_options", { options, next_url }));
  const queryOf = (request) => new URL(request.url).searchParams.get("query");

  test("a slow answer is cancelled, and never shows after a later one", async ({ app, page }) => {
    let release;
    const slow = new Promise((resolve) => (release = resolve));
    app.route("/options", async (request) => {
      if (queryOf(request) === "a") await slow;
      return answer([{ value: "7", label: `For “${queryOf(request)}”` }]);
    });
    await start(app, remote);
    await expect(page.getByRole("option")).toHaveText(["For “”"]);

    await Promise.all([page.waitForRequest(/shop=1&query=a$/), press(page, "a")]);
    await expect(page.getByRole("listbox")).toHaveAttribute("aria-busy", "true");
    await expect(page.getByRole("status")).toHaveText("Loading");
    await Promise.all([page.waitForEvent("requestfailed"), press(page, "b")]);
    await expect(page.getByRole("option")).toHaveText(["For “ab”"]);
    await app.morph();
    await page.getByRole("option").click();
    release();
    await app.morph();
    await expect(page.getByRole("listbox")).toBeHidden();
    await expect(box(page)).toHaveValue("For “ab”");
    expect(await values(app)).toEqual(["7"]);
  });

  test("typing makes one request after a pause", async ({ app, page }) => {
    const queries = [];
    app.route("/options", (request) => (queries.push(queryOf(request)), answer([])));
    await start(app, { ...remote, debounce: 200 });
    await expect(page.getByText("No results found")).toBeVisible();
    await box(page).evaluate((input) =>
      [..."a&b"].forEach((letter) => input.ownerDocument.execCommand("insertText", false, letter)),
    );
    await expect(page.getByText("No results found")).toBeVisible();
    expect(queries).toEqual(["", "a&b"]);
  });

  test("requests go through the present fetch, and a failure is never shown as options", async ({ app, page }) => {
    const tokens = [];
    const replies = [
      () => htmlResponse(answer(["Unauthorized"]), 401),
      () => Response.redirect(`${app.origin}/login`),
      () => layout(answer(["In a layout"])),
      () => answer(["Fig"]),
    ];
    app.route("/login", () => answer(["Log in"]));
    app.route("/options", (request) => replies[tokens.push(request.headers.get("authorization")) - 1]());
    await app.visit(form(autocomplete(remote)));
    await page.evaluate(() => {
      const { fetch } = window;
      let count = 0;
      window.fetch = (url, init) => fetch(url, { ...init, headers: { ...init.headers, authorization: `t${++count}` } });
      window.reasons = [];
      document.addEventListener("polaris-autocomplete:error", ({ detail }) =>
        window.reasons.push(detail.error.message),
      );
    });

    await box(page).focus();
    for (const reason of [/answered 401/, /redirected to .*login/, /without a layout/]) {
      await expect.poll(() => page.evaluate(() => window.reasons.at(-1) ?? "")).toMatch(reason);
      expect(await shownOptions(page)).toEqual(["Options couldn’t be loaded. Try again"]);
      await press(page, "Enter");
    }
    await expect(page.getByRole("option")).toHaveText(["Fig"]);
    expect(tokens).toEqual(["t1", "t2", "t3", "t4"]);
  });

  test("the next page loads at the end of the list, and chosen values outlive a search", async ({ app, page }) => {
    app.route("/options", (request) => {
      const number = Number(new URL(request.url).searchParams.get("page") ?? 1);
      const items = Array.from({ length: 20 }, (_, index) => `Item ${number}.${index}`);
      return queryOf(request) ? answer(["Other"]) : answer(items, number < 2 ? "/options?page=2" : undefined);
    });
    await start(app, { ...remote, allow_multiple: true, selected: [{ value: "Item 2.3", label: "Item 2.3" }] });
    await expect(page.getByRole("option")).toHaveCount(20);
    await press(page, "ArrowUp");
    await expect(page.getByRole("option")).toHaveCount(40);
    await expect(page.getByRole("option", { selected: true })).toHaveText(["Item 2.3"]);
    await press(page, "ArrowDown");
    expect(await activeOption(page)).toBe("Item 2.0");
    await press(page, "o");
    await page.getByRole("option", { name: "Other" }).click();
    expect(await values(app)).toEqual(["", "Item 2.3", "Other"]);
  });
});

test("autocomplete: an Enter that is held after choosing does not send the form", async ({ app, page }) => {
  await start(app);
  const submits = await countSubmits(page);
  await press(page, "a");
  for (let count = 0; count < 2; count++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  expect([await values(app), await submits()]).toEqual([["1"], 0]);
});
