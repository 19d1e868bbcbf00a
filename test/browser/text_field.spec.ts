import stories from "../../stories/forms/text_field.stories.ts";
import { expect, keyTests, render, test } from "../support/app.ts";

const field = (options) => render("text_field", { label: "Field", name: "q", ...options });
const types = async (events) => (await events()).map(({ type }) => type);

async function expectKeys({ app, page }, options, expected) {
  await app.visit(field({ type: "number", ...options }));
  for (const [key, value] of expected) {
    await page.getByLabel("Field").press(key);
    await expect(page.getByLabel("Field")).toHaveValue(value);
  }
}

keyTests(stories, {
  "Up arrow, Down arrow": async ({ app, page }) => {
    await app.visit(field({ type: "number", value: "0.2", step: 0.1, max: "0.3" }));
    const events = await app.record("input", "change");
    const input = page.getByLabel("Field");
    await input.press("ArrowUp");
    await input.press("ArrowUp");
    await input.blur();
    await expect(input).toHaveValue("0.3");
    expect(await types(events)).toEqual(["input", "change"]);
    for (const value of ["0.2", "0.1", "0.0", "-0.1"]) {
      await input.press("ArrowDown");
      await expect(input).toHaveValue(value);
    }
  },
  "Page Up, Page Down": ({ app, page }) =>
    expectKeys({ app, page }, { value: "1.25", large_step: 10, min: "0.125" }, [
      ["PageUp", "11.25"],
      ["PageDown", "1.25"],
      ["PageDown", "0.125"],
    ]),
  "Home, End": ({ app, page }) =>
    expectKeys({ app, page }, { type: "integer", min: "0", max: "9" }, [
      ["End", "9"],
      ["Home", "0"],
    ]),
});

test("the stepper steps once for a click, repeats while held, and rests in a disabled fieldset", async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.visit(`<fieldset>${field({ type: "number", value: "1.5", max: "20" })}</fieldset>`);
  const input = page.getByLabel("Field");
  await page.clock.pauseAt(Date.now() + 600_000);
  await input.hover();
  await page.locator("[data-steps='-1']").click();
  await expect(input).toHaveValue("0.5");
  await expect(input).toBeFocused();
  expect(await input.evaluate((element) => element.checkValidity())).toBe(true);

  await page.locator("[data-steps='1']").hover();
  await page.mouse.down();
  await page.clock.runFor(700);
  await page.mouse.up();
  await page.clock.runFor(2000);
  await expect(input).toHaveValue("3.5");

  await page.locator("fieldset").evaluate((fieldset) => (fieldset.disabled = true));
  await expect(page.locator("[data-steps='1']")).toBeHidden();
});

test("a held stepper stops once its field is locked", async ({ app, page }) => {
  await page.clock.install();
  await app.visit("");
  await page.clock.pauseAt(Date.now() + 600_000);
  const input = page.getByLabel("Field");
  for (const lock of ["disabled", "readOnly"]) {
    await page
      .locator("main")
      .evaluate((main, html) => (main.innerHTML = html), String(field({ type: "number", value: "5" })));
    await input.hover();
    await page.locator("[data-steps='1']").hover();
    await page.mouse.down();
    await input.evaluate((element, lock) => (element[lock] = true), lock);
    await page.clock.runFor(1000);
    await page.mouse.up();
    await expect(input, lock).toHaveValue("6");
  }
});

test("the wheel over a focused number scrolls the page, and typing goes on", async ({ app, page }) => {
  await app.visit(`${field({ type: "number", value: "5" })}<div style="height: 3000px"></div>`);
  const input = page.getByLabel("Field");
  await input.click();
  await app.settle();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await app.settle();
  await page.keyboard.type("0");
  await expect(input).toHaveValue("50");
});

test("the clear button empties the field, fires input and change once, and leaves focus there", async ({
  app,
  page,
}) => {
  await app.visit(field({ value: "Hat", clear_button: true, show_character_count: true, prefix: "$" }));
  const events = await app.record("input", "change", "polaris-text-field:cleared");
  const input = page.getByRole("textbox", { name: "Field $" });
  await page.getByText("$").click();
  await expect(input).toBeFocused();
  await expect(input).toHaveAccessibleDescription("3 characters");
  await page.keyboard.press("Tab");
  await page.getByRole("button", { name: "Clear" }).press("Enter");
  await expect(input).toBeFocused();
  await expect(input).toHaveValue("");
  await expect(input).toHaveAccessibleDescription("0 characters");
  await expect(page.getByRole("button")).toBeHidden();
  await input.blur();
  expect(await types(events)).toEqual(["input", "change", "polaris-text-field:cleared"]);
});

test("the clear button is a tab stop from the moment that its field has focus", async ({ app, page }) => {
  await app.visit(field({ value: "Hat", clear_button: true }));
  const isStop = await page.getByLabel("Field").evaluate((input) => {
    input.focus();
    return document.querySelector("button").checkVisibility({ visibilityProperty: true });
  });
  expect(isStop).toBe(true);
});

test("auto_focus and focused give it focus, and a currency field asks for a decimal keypad", async ({ app, page }) => {
  for (const option of ["auto_focus", "focused"]) {
    await app.visit(field({ [option]: true, type: "currency" }));
    await expect(page.getByLabel("Field")).toBeFocused();
  }
  await expect(page.getByLabel("Field")).toHaveAttribute("inputmode", "decimal");
});

for (const native of [true, false]) {
  test(`a multiline field fits its text and shrinks again, ${native ? "by CSS" : "by script"}`, async ({
    app,
    page,
  }) => {
    if (!native) await page.addInitScript(() => (CSS.supports = () => false));
    const head = native ? "" : "<style>textarea { field-sizing: fixed !important }</style>";
    await app.visit(`<div style="width: 300px">${field({ multiline: 2, value: "\n<b>&" })}</div>`, { head });
    const input = page.getByLabel("Field");
    const size = () => input.evaluate(({ clientHeight, scrollHeight }) => ({ clientHeight, scrollHeight }));
    await expect(input).toHaveValue("\n<b>&");
    expect(await size()).toEqual({ clientHeight: 50, scrollHeight: 50 });

    await input.fill(`${",".repeat(40)}<b>&${"A long paragraph. ".repeat(20)}`);
    const { clientHeight, scrollHeight } = await size();
    expect(clientHeight).toBeGreaterThan(150);
    expect(clientHeight).toBe(scrollHeight);
    await expect(page.locator("b")).toHaveCount(0);
    await input.fill("");
    expect(await size()).toEqual({ clientHeight: 50, scrollHeight: 50 });
  });
}

test("a suggestion follows typing, can be deleted, and can come by a morph", async ({ app, page }) => {
  await app.visit(
    field({ value: "M", suggestion: "Minnesota" }) + field({ id: "all", value: "Hat", select_text_on_focus: true }),
  );
  const input = page.getByLabel("Field").first();
  const parts = (box) => box.evaluate(({ value, selectionStart: at }) => [value.slice(0, at), value.slice(at)]);
  await input.focus();
  await page.keyboard.type("in");
  expect(await parts(input)).toEqual(["Min", "nesota"]);
  await app.morph();
  await page.keyboard.type("n");
  expect(await parts(input)).toEqual(["Minn", "esota"]);
  await app.morph(
    field({ value: "Minn", suggestion: "Minneapolis" }) +
      field({ id: "all", value: "Hat", select_text_on_focus: true }),
  );
  expect(await parts(input)).toEqual(["Minn", "eapolis"]);
  await page.keyboard.press("Backspace");
  expect(await parts(input)).toEqual(["Minn", ""]);

  await page.locator("#all").click();
  await page.keyboard.type("Cap");
  await expect(page.locator("#all")).toHaveValue("Cap");
});

test("what is typed while a filter's answer is on its way survives the morph, with focus and caret", async ({
  app,
  page,
}) => {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  await app.visit(async (request) => {
    const value = new URL(request.url).searchParams.get("q");
    if (value) await answered;
    return `<form data-turbo-action="replace">${field({ value })}</form><p>Results for ${value}</p>`;
  });
  const input = page.getByLabel("Field");
  await input.pressSequentially("red");
  await input.evaluate(({ form }) => form.requestSubmit());
  await input.pressSequentially(" hat");
  await input.press("ArrowLeft");
  answer();
  await expect(page.getByText("Results for red")).toBeVisible();
  await page.keyboard.type("r");
  await expect(input).toHaveValue("red hart");

  await input.evaluate(({ form }) => form.reset());
  await expect(input).toHaveValue("red");
});

test("a submitted comment comes back empty from a morph, while another form keeps its draft", async ({ app, page }) => {
  const comments = [];
  app.route("/comments", async (request) => {
    comments.push((await request.formData()).get("q"));
    return Response.redirect(app.origin, 303);
  });
  await app.visit(
    () => `<p>Comments: ${comments}</p>
      <form method="post" action="/comments">${field({ show_character_count: true })}</form>
      <form>${field({ label: "Note", name: null })}</form>`,
  );
  await page.getByLabel("Note").fill("Draft");
  await page.getByLabel("Field").fill("Nice hat");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Comments: Nice hat")).toBeVisible();
  await expect(page.getByLabel("Field")).toHaveValue("");
  await expect(page.getByLabel("Field")).toHaveAccessibleDescription("0 characters");
  await expect(page.getByLabel("Note")).toHaveValue("Draft");
});

test("text that never reached the server survives a later morph", async ({ app, page }) => {
  await page.route("**/comments", (route) => route.abort());
  await app.visit(`<form method="post" action="/comments">${field()}</form>`);
  await page.getByLabel("Field").fill("Nice hat");
  await page.keyboard.press("Enter");
  await expect.poll(() => app.errors.join()).toMatch(/Failed to fetch|NetworkError/);
  await app.morph();
  await expect(page.getByLabel("Field")).toHaveValue("Nice hat");
  expect(app.errors.splice(0).filter((error) => !/Failed to fetch|NetworkError/.test(error))).toEqual([]);
});

test("a multiline field shows its rows when it is slim or borderless", async ({ app, page }) => {
  const looks = [{}, { size: "slim" }, { variant: "borderless" }];
  await app.visit(looks.map((look, index) => field({ name: `q${index}`, multiline: 4, ...look })).join(""));
  const heights = await page.locator("textarea").evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  expect(heights).toEqual([90, 90, 90]);
});
