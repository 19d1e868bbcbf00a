/**
 * What every form field must do. Each spec file beside this one calls `fieldContract` with a row for each field:
 *
 *   partial, options  How it is rendered. The suite adds `form`, `disabled`, `required` and `error`.
 *   render(options)   In place of `partial`, where the field is inside another partial.
 *   first, second     Two states: `{ options, data, shows }`. `data` is what it submits, as `[name, value]` pairs.
 *   empty             The options of a state that `required` rejects. Left out if it always has a value.
 *   change(page)      Goes from the first state to the second, as one change by a person.
 *   shows(page)       What a person sees of its value, to compare with a state's `shows`.
 *   withoutScripts    Another `change`, if it is done differently while JavaScript is off.
 *   composes          `{ box(page), text, data }` for a field that takes text from an input method.
 *   showsError        False if it has no `error` option.
 *   holdsFiles        True for a file field, which neither a server nor a browser can fill in.
 */
import { expect, htmlResponse, layout, render, test } from "../../support/app.ts";
import { noteFields } from "../../support/steps.ts";

const ERROR = "That will not do";
const SAVE = '<button id="save">Save</button> <button type="reset">Discard</button>';

export function fieldContract(title, field) {
  const { first, second, change, shows, showsError = true, holdsFiles } = field;
  const drawWith = field.render ?? ((options) => render(field.partial, options));
  const draw = (state, more) => drawWith({ ...field.options, ...state.options, ...more });
  const form = (content) =>
    `<form id="form" method="post" action="/save" enctype="multipart/form-data">${content}<p>${SAVE}</p></form>`;
  const save = (page) => page.locator("#save").click();
  const named = async (request) => [...(await request.formData())].map(([name, value]) => [name, value.name ?? value]);

  const expectState = async (app, state, message) => {
    await expect.poll(() => app.formData("#form"), message).toEqual(state.data);
    await expect.poll(() => shows(app.page), message).toEqual(state.shows);
  };

  /** Records which fields fire `input` and `change`, from before any controller connects. */
  const listen = (page) =>
    page.addInitScript(() => {
      window.fired = [];
      for (const type of ["input", "change"])
        document.addEventListener(type, ({ target }) => window.fired.push([type, target.name]));
    });
  const fired = (page) => page.evaluate(() => window.fired.splice(0));

  test(`field contract ${title}: submits, fires events, resets, and honours form, disabled and required`, async ({
    app,
    page,
  }) => {
    const show = (html) => app.stream("update", "main", html);
    await listen(page);
    await app.visit(form(draw(first)));

    await test.step("connecting fires nothing, and a change fires one input and one change", async () => {
      await expectState(app, first);
      expect(await fired(page)).toEqual([]);
      await change(page);
      await page.evaluate(() => document.activeElement.blur());
      await expectState(app, second);
      const events = await fired(page);
      const names = [...first.data, ...second.data].map(([name]) => name);
      expect(events.filter(([, name]) => names.includes(name)).map(([type]) => type)).toEqual(["input", "change"]);
      if (!field.composes) expect(events, "events of unnamed parts").toHaveLength(2);
    });

    await test.step("a reset button brings the first state back, silently", async () => {
      await page.getByRole("button", { name: "Discard" }).click();
      await expectState(app, first);
      expect(await fired(page)).toEqual([]);
    });

    await test.step("outside its form, it submits with it and resets with it", async () => {
      await show(`${form("")}<form id="other">${draw(first, { form: "form" })}</form>`);
      await expectState(app, first);
      await change(page);
      await expectState(app, second);
      expect(await app.formData("#other")).toEqual([]);
      await page.locator("#form").evaluate((element) => element.reset());
      await expectState(app, first);
    });

    await test.step("disabled, by its option or by a fieldset, it submits nothing and Tab passes it", async () => {
      for (const html of [draw(first, { disabled: true }), `<fieldset disabled>${draw(first)}</fieldset>`]) {
        await show(form(`<button id="before">Before</button>${html}`));
        expect(await app.formData("#form")).toEqual([]);
        await page.locator("#before").press("Tab");
        await expect(page.locator("#save")).toBeFocused();
      }
    });

    if (!field.empty) return;
    await test.step("required and empty, it blocks the form and takes focus", async () => {
      let requests = 0;
      app.route("/save", () => (requests++, new Response(null, { status: 204 })));
      await show(form(`<div id="field">${draw({ options: field.empty }, { required: true })}</div>`));
      await save(page);
      await expect(page.locator("#field :focus")).toBeVisible();
      expect(requests).toBe(0);
      await change(page);
      await save(page);
      await expect.poll(() => requests).toBe(1);
    });
  });

  test(`field contract ${title}: survives morphs, Back and a 422`, async ({ app, page }) => {
    await app.visit(form(draw(first)));

    await test.step("a morph and Back keep a change that was not submitted", async () => {
      await change(page);
      await app.morph();
      await expectState(app, second, "after a morph");
      await app.leave();
      await app.back();
      await expectState(app, second, "after Back");
      await page.getByRole("button", { name: "Discard" }).click();
      await expectState(app, first, "after a reset");
    });

    if (!holdsFiles)
      await test.step("a morph changes a field that was left alone", async () => {
        await app.morph(form(draw(second)));
        await expectState(app, second);
        await app.morph(form(draw(first)));
        await expectState(app, first);
      });

    for (const method of ["morph", "replace"]) {
      await test.step(`a 422 by ${method} shows the server's value and error, twice`, async () => {
        for (const [round, answer] of [first, second].entries()) {
          let received;
          const body = `${form(draw(answer, showsError ? { error: ERROR } : {}))}<hr data-answer="${method}${round}">`;
          app.route("/save", async (request) => {
            received = await named(request);
            return htmlResponse(layout(body).replace('content="morph"', `content="${method}"`), 422);
          });
          await page.locator('[name="turbo-refresh-method"]').evaluate((meta, to) => (meta.content = to), method);
          const before = await page.locator("#form").elementHandle();
          await change(page);
          await save(page);
          await expect(page.locator(`[data-answer=${method}${round}]`)).toBeAttached();
          await app.settle();
          expect(await before.evaluate(({ isConnected }) => isConnected)).toBe(method === "morph");
          expect(received).toEqual(second.data);
          await expectState(app, holdsFiles ? { morph: second, replace: first }[method] : answer);
          if (!showsError) continue;
          await expect(page.getByText(ERROR)).toHaveCount(1);
          const described = page.locator("#form [aria-describedby*=Error]").first();
          await expect(described).toHaveAccessibleDescription(new RegExp(ERROR));
        }
        await app.stream("update", "main", form(draw(first)));
      });
    }
  });

  if (!holdsFiles)
    test(`field contract ${title}: shows a value that the browser restores`, async ({ app, page }) => {
      await app.visit(form(draw(first)), { scripts: ["kit"] });
      await change(page);
      await expectState(app, second);
      await page.evaluate(() => (window.stayed = true));
      await noteFields(page);
      await page.goto(`${app.origin}/other`);
      await page.goBack();
      expect(await page.evaluate(() => window.stayed), "the page was loaded again").toBeUndefined();
      await expectState(app, second);
    });

  test(`field contract ${title}: works without JavaScript`, async ({ app, browser }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    let received;
    app.route("/", () => layout(form(draw(first))));
    app.route("/save", async (request) => ((received = await named(request)), layout("Saved")));
    await page.goto(app.origin);
    await (field.withoutScripts ?? change)(page);
    await save(page);
    await expect.poll(() => received).toEqual(second.data);
    await page.close();
  });

  if (!field.composes) return;
  test(`field contract ${title}: leaves an input method's text alone until it is done`, async ({ app, page }) => {
    const { box, text, data } = field.composes;
    await app.visit(form(draw({ options: field.empty })));
    const devtools = await page.context().newCDPSession(page);
    const compose = (text) =>
      devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });

    await box(page).focus();
    await compose("に");
    await app.morph();
    await compose("にほ");
    for (const key of ["ArrowDown", "Enter", "Escape"]) {
      const allowed = await box(page).evaluate(
        (input, key) =>
          input.dispatchEvent(
            new KeyboardEvent("keydown", { key, isComposing: true, bubbles: true, cancelable: true }),
          ),
        key,
      );
      expect(allowed, `${key} belongs to the input method`).toBe(true);
    }
    await expect(box(page)).toHaveValue("にほ");
    await devtools.send("Input.insertText", { text });
    await expect(box(page)).toHaveValue(text);
    await box(page).blur();
    expect(await app.formData("#form")).toEqual(data);
  });
}
