import stories from "../../../stories/react/react_select.stories.ts";
import { expect, html, htmlResponse, keyTests, layout, raw, render } from "../../support/app.ts";
import { onEachReact, test } from "./support.ts";

const options = ["A", "B", "C"];
const form = (body) =>
  html`<form method="post" action="/save">${body}<button>Save</button><button type="reset">Reset</button></form>`;
const around = (select, props = {}) =>
  html`<div id="island" data-controller="react-select" data-react-select-props-value="${JSON.stringify(props)}">
    ${raw(select)}
  </div>`;
const shown = (page) =>
  page.locator(".react-select__single-value, .react-select__multi-value__label, .react-select__placeholder");
const highlighted = (page) => page.locator(".react-select__option--is-focused");

async function pick(page, name) {
  await page.locator(".react-select__dropdown-indicator").click();
  await page.locator(".react-select__option", { hasText: name }).click();
}

onEachReact(() => {
  test("react-select: a native select's options, groups and label carry over, and a pick fires one change", async ({
    app,
    page,
  }) => {
    await app.visit(
      form(
        around(`<label>Vendor <select name="p[vendor]" aria-describedby="hint">
      <option value="">None</option><option value="x" selected>&lt;b&gt;X</option><option hidden>Secret</option>
      <optgroup label="Open"><option value="y">Y</option><option disabled>Z</option></optgroup>
      <optgroup label="Closed" disabled><option>W</option></optgroup></select></label><p id="hint">Who ships it</p>`),
      ),
    );
    const heard = await page.evaluateHandle(() => {
      const heard = [];
      for (const name of ["input", "change"])
        document.forms[0].addEventListener(name, ({ target }) =>
          heard.push(`${name} ${target.localName} ${target.value}`),
        );
      return heard;
    });
    const input = page.getByRole("combobox", { name: "Vendor", exact: true });
    await expect(shown(page)).toHaveText("<b>X");
    await page.locator("label").click({ position: { x: 5, y: 5 } });
    await expect(input).toBeFocused();
    await expect(input).toHaveAccessibleDescription("Who ships it");

    await page.keyboard.press("ArrowDown");
    await expect(page.locator(".react-select__group-heading")).toHaveText(["Open", "Closed"]);
    await expect(page.getByRole("option")).toHaveText(["<b>X", "Y", "Z", "W"]);
    await expect(page.getByRole("option", { disabled: true })).toHaveText(["Z", "W"]);
    await page.keyboard.type("y");
    await page.keyboard.press("Enter");
    await pick(page, "Y");
    expect(await heard.jsonValue()).toEqual(["input select y", "change select y"]);

    await page.locator(".react-select__clear-indicator").click();
    await expect(shown(page)).toHaveText("None");
    expect(await app.formData()).toEqual([["p[vendor]", ""]]);
  });

  test("react-select: shows every change to the native select, and a reset", async ({ app, page }) => {
    await app.visit(
      form(
        html`<fieldset>
          ${around('<select id="native" aria-label="Letter"><option selected>A</option><option>B</option></select>')}
        </fieldset>`,
      ),
    );
    const select = page.locator("select");
    await pick(page, "B");
    await page.getByText("Reset").click();
    await expect(shown(page)).toHaveText("A");
    await expect(select).toHaveValue("A");

    await select.evaluate((native) => (native.value = "B"));
    await expect(shown(page)).toHaveText("B");
    await select.evaluate((native) => native.form.reset());
    await expect(shown(page)).toHaveText("A");
    await select.evaluate((native) => native.add(new Option("C")));
    await select.evaluate((native) => (native.options[2].selected = true));
    await expect(shown(page)).toHaveText("C");
    await app.stream("replace", "native", '<select aria-label="Letter"><option>D</option><option>E</option></select>');
    await expect(shown(page)).toHaveText("D");
    await select.evaluate((native) => (native.selectedIndex = 1));
    await expect(shown(page)).toHaveText("E");
    await page.locator("fieldset").evaluate((fieldset) => (fieldset.disabled = true));
    await expect(page.locator(".react-select__control--is-disabled")).toBeVisible();

    await page.locator("#island").evaluate((island) => island.removeAttribute("data-controller"));
    await expect(page.getByRole("combobox")).toHaveJSProperty(
      "outerHTML",
      '<select aria-label="Letter"><option>D</option><option>E</option></select>',
    );
  });
});

test("react-select: a multiple select submits what it would without the island", async ({ app, page }) => {
  for (const hidden of ["", '<input type="hidden" name="p[tags][]" value="">']) {
    const select = `${hidden}<select multiple name="p[tags][]" aria-label="Tags"><option>A</option><option>B</option></select>`;
    await app.visit(
      html`${form(around(select))}
        <form id="plain">${raw(select)}</form>`,
    );
    for (const chosen of [[], ["B"], ["B", "A"]]) {
      if (chosen.length > 0) await pick(page, chosen.at(-1));
      await page.locator("#plain select").selectOption(chosen);
      expect(await app.formData("form[action]")).toEqual(await app.formData("#plain"));
      await expect(page.locator(".react-select__multi-value")).toHaveCount(chosen.length);
    }
  }
});

test("react_select: the menu can stay open between picks, and an emptied list still sends its name", async ({
  app,
  page,
}) => {
  await app.visit(
    form(
      render("react_select", { name: "tags[]", label: "Tags", options, multiple: true, close_menu_on_select: false }),
    ),
  );
  await pick(page, "A");
  await page.getByRole("option", { name: "C" }).click();
  expect(await app.formData()).toEqual([
    ["tags[]", ""],
    ["tags[]", "A"],
    ["tags[]", "C"],
  ]);
  await page.getByRole("button", { name: "Remove A" }).click();
  await page.locator(".react-select__clear-indicator").click();
  expect(await app.formData()).toEqual([["tags[]", ""]]);
});

test("react_select: an empty required select blocks the form and focuses the visible control", async ({
  app,
  page,
}) => {
  app.route("/save", async (request) => htmlResponse(layout(`Saved ${await request.text()}`), 422));
  for (const searchable of [true, false]) {
    await app.visit(
      form(
        render("react_select", {
          name: "letter",
          label: "Letter",
          placeholder: "Choose",
          options,
          required: true,
          searchable,
        }),
      ),
    );
    await page.getByText("Save").click();
    await expect(page.getByRole("combobox", { name: "Letter" })).toBeFocused();
    await expect(page.getByRole("combobox")).toHaveAttribute("aria-required", "true");
    await pick(page, "B");
    await page.getByText("Save").click();
    await expect(page.locator("main")).toHaveText("Saved letter=B");
  }
});

test("react-select: shows the server's value and error after each 422 morph", async ({ app, page }) => {
  const fields = (selected, error) =>
    html`<form method="post" action="/">
      ${render("react_select", { name: "letter", label: "Letter", options, selected, error })}<button>Save</button>
    </form>`;
  const answers = [fields("C", "B is taken"), fields("A", "B is still taken")];
  await app.visit(fields("A"));
  await pick(page, "B");
  await app.morph();
  await expect(shown(page)).toHaveText("B");

  app.route("/", () => htmlResponse(layout(answers.shift(), { scripts: ["turbo", "react/client"] }), 422));
  for (const [value, error] of [
    ["C", "B is taken"],
    ["A", "B is still taken"],
  ]) {
    await page.getByText("Save").click();
    await expect(page.getByRole("combobox")).toHaveAccessibleDescription(error);
    await expect(page.getByRole("combobox")).toHaveAttribute("aria-invalid", "true");
    await expect(shown(page)).toHaveText(value);
    await pick(page, "B");
    expect(await app.formData()).toEqual([["letter", "B"]]);
  }
});

test("react-select: in a modal the menu is unclipped, and Escape closes the menu and then the modal", async ({
  app,
  page,
}) => {
  const content = around(String(render("select", { name: "letter", label: "Letter", options: [..."ABCDEFGH"] })));
  await app.visit(render("modal", { title: "Edit", open: true, sectioned: true, content }));
  await expect(page.locator(".Polaris-Select__Content")).toBeHidden();
  await pick(page, "H");
  await expect(page.locator("select")).toHaveValue("H");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("listbox")).toBeVisible();
  await page.keyboard.press("Escape");
  await app.settle();
  await expect(page.getByRole("listbox")).toBeHidden();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("react-select: is styled under a strict policy, also when a Turbo visit brings another nonce", async ({
  app,
  page,
}) => {
  await app.visit("");
  let count = 0;
  const strict = (body) => () => {
    const nonce = `nonce${++count}`;
    const head = `<meta name="csp-nonce" content="${nonce}">`;
    const markup = layout(body, { scripts: ["turbo", "react/client"], head }).replace(
      /<style>.*<\/style>| style=".*?"/g,
      "",
    );
    return new Response(markup, {
      headers: { "content-type": "text/html", "content-security-policy": `style-src 'self' 'nonce-${nonce}'` },
    });
  };
  const select = render("react_select", { label: "Letter", options });
  app.route("/", strict(select));
  app.route("/other", strict(select));
  const styles = page.locator("style[data-emotion]");

  await page.reload();
  await expect(page.locator(".react-select__control")).toHaveCSS("display", "flex");
  const first = await styles.count();
  await app.leave();
  await expect(page.locator(".react-select__control")).toHaveCSS("display", "flex");
  await expect(styles).toHaveCount(first);
  await pick(page, "B");
  await expect(shown(page)).toHaveText("B");
  await app.back();
  await expect(page.locator(".react-select__control")).toHaveCSS("display", "flex");
  await expect(styles).toHaveCount(first);
});

test("react-select: typing leaves no description that names a missing element", async ({ app, page }) => {
  await start(app, { placeholder: "Pick one" }, "b");
  await expect(page.getByRole("combobox")).not.toHaveAttribute("aria-describedby");
});

test("react-select: says so when it has no select", async ({ app }) => {
  await app.visit(around("Nothing"));
  expect([...new Set(app.errors.splice(0))]).toEqual([
    expect.stringContaining('"react-select": it is missing its select'),
  ]);
});

async function start(app, settings, ...keys) {
  await app.visit(form(render("react_select", { name: "letter", label: "Letter", options, ...settings })));
  for (const key of ["Tab", ...keys]) await app.page.keyboard.press(key);
}

keyTests(stories, {
  "Down, Up": async ({ app, page }) => {
    await start(app, {}, "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp");
    await expect(highlighted(page)).toHaveText("B");
  },
  Enter: async ({ app, page }) => {
    await start(app, {}, "ArrowDown", "ArrowDown", "Enter");
    await expect(shown(page)).toHaveText("B");
    expect(await app.formData()).toEqual([["letter", "B"]]);
  },
  Escape: async ({ app, page }) => {
    await start(app, {}, "ArrowDown", "ArrowDown", "Escape");
    await expect(page.getByRole("combobox")).toHaveAttribute("aria-expanded", "false");
    expect(await app.formData()).toEqual([["letter", "A"]]);
  },
  Backspace: async ({ app, page }) => {
    await start(app, { multiple: true, selected: options }, "Backspace", "Backspace");
    await expect(shown(page)).toHaveText(["A"]);
  },
  "Left, Right": async ({ app, page }) => {
    await start(app, { multiple: true, selected: options }, "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowRight");
    await expect(page.locator("[data-focused]")).toHaveText("B");
    await page.keyboard.press("Backspace");
    await expect(shown(page)).toHaveText(["A", "C"]);
  },
});
