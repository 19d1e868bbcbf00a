import { expect, test } from "../support/app.ts";
import { Editor, SUCCESSES } from "../support/editor.ts";
import { noteFields } from "../support/steps.ts";

const DRAFT = { title: "Blouse", note: "Silk" };
const pressing = (name) => (editor) => editor.press(name);

/** What sends, and whether that is the form's save. */
const SUBMITTERS = {
  "the bar's Save": { saves: true, send: pressing("Save") },
  Enter: { saves: true, send: (editor) => editor.field("title").press("Enter") },
  "a button outside the form": { saves: true, send: pressing("Update") },
  "a button with its own formaction": { saves: false, send: pressing("Preview") },
  "a button with its own formmethod": { saves: false, send: pressing("Export") },
};
const WITH_TURBO = {
  ...SUBMITTERS,
  "an accepted confirmation": { saves: true, send: pressing("Publish") },
  "another form": { saves: false, send: pressing("Archive"), skips: "frame" },
  "a link with a method": {
    saves: false,
    async send(editor) {
      await editor.press("Duplicate");
      if (editor.options.frame) return;
      await expect(editor.question).toBeVisible();
      expect(editor.requests).toEqual([]);
      await editor.press("Discard changes");
    },
  },
};

async function edit(editor, options) {
  await editor.open(options);
  for (const [name, value] of Object.entries(DRAFT)) await editor.field(name).fill(value);
}

/** Sends, and waits until the server has the request. */
async function send(editor, submitter, answer) {
  editor.answer = answer;
  await submitter.send(editor);
  await expect.poll(() => editor.requests.length, { intervals: [20] }).toBe(1);
}

async function expectSaveWorks(editor, message) {
  editor.answer = editor.options.turbo === false ? "redirect" : "stream";
  const loaded = editor.answer === "redirect" && editor.page.waitForEvent("load");
  await editor.press("Save");
  await loaded;
  await expect.poll(() => editor.saved, { message, intervals: [20] }).toEqual(DRAFT);
  await editor.expectState(DRAFT, false, message);
}

for (const [name, submitter] of Object.entries(WITH_TURBO)) {
  test(`with Turbo, ${name} ends rightly whatever the answer`, async ({ app, page }) => {
    const editor = new Editor(app);
    for (const answer of ["redirect", "422", "stream", "frame", "204", "download", "500", "dropped", "none"]) {
      if (answer === submitter.skips) continue;
      await edit(editor, { frame: answer === "frame" ? "side" : undefined });
      await send(editor, submitter, answer);

      if (answer === "500") {
        await expect(page.frameLocator(":modal iframe").getByRole("heading")).toHaveText("Something went wrong");
        await editor.press("Continue editing");
      } else if (answer === "none") {
        await expect(page.locator("[data-state=saving]")).toHaveCount(Number(submitter.saves));
        await editor.press("Leave");
        await editor.press("Continue editing");
        editor.release("download");
      }
      await editor.idle();
      const isSaved = submitter.saves && SUCCESSES.includes(answer);
      await editor.expectState(DRAFT, !isSaved, answer);
      expect(editor.requests, answer).toHaveLength(1);
      if (!isSaved) await expectSaveWorks(editor, answer);
      const isTurbos = (error) => /Failed to fetch|NetworkError|must redirect/.test(error);
      expect(app.errors.splice(0).filter((error) => !isTurbos(error))).toEqual([]);
    }
  });
}

for (const [name, submitter] of Object.entries(SUBMITTERS)) {
  test(`without Turbo, ${name} ends rightly whatever the answer`, async ({ app, page, browserName }) => {
    const editor = new Editor(app, { turbo: false });
    await page.clock.install();
    for (const answer of ["redirect", "422", "204", "download", "500", "dropped", "none"]) {
      await edit(editor);
      await noteFields(page);
      if (answer === "none") {
        // The person stops the browser, once the server has the request.
        app.route("/asked", () =>
          expect
            .poll(() => editor.requests, { intervals: [20] })
            .toHaveLength(1)
            .then(String),
        );
        await page.evaluate(() => {
          // Firefox aborts a page's requests when a navigation starts.
          const ask = () => fetch("/asked").then(() => stop(), ask);
          ask();
        });
      }
      // Firefox's own error page has no `load` event.
      const event = answer === "dropped" ? "domcontentloaded" : "load";
      const loaded = ["redirect", "422", "500", "dropped"].includes(answer) && page.waitForEvent(event);
      await send(editor, submitter, answer);
      await loaded;
      // Before its error page takes the edits away, Firefox may let the page ask.
      const mayAsk = answer === "dropped" && browserName === "firefox";
      expect(mayAsk ? [[], ["beforeunload"]] : [[]], answer).toContainEqual(editor.questions);

      // The browser replaces the page by itself. After an error, Back restores the fields.
      if (answer === "redirect" && !submitter.saves) {
        await editor.expectState(editor.saved, false, answer);
        continue;
      } else if (["500", "dropped"].includes(answer)) {
        await page.goBack();
      } else if (answer === "204") {
        expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(false);
      } else if (!loaded && submitter.saves) {
        await page.clock.fastForward(10_000);
      }
      if (answer === "redirect") await editor.expectState(DRAFT, false, answer);
      // The other button may still spin, but Save does not wait for it.
      else if (submitter.saves || loaded) await editor.expectState(DRAFT, true, answer);
      if (answer !== "redirect") await expectSaveWorks(editor, answer);
      if (answer === "none") editor.release("204");
    }
  });
}

for (const turbo of [true, false]) {
  test(`${turbo ? "with" : "without"} Turbo, a button with its own formtarget leaves the form unsaved and usable`, async ({
    app,
    page,
  }) => {
    const editor = new Editor(app, { turbo });
    for (const answer of ["500", "none"]) {
      await edit(editor);
      await send(editor, { send: pressing("Print") }, answer);
      await editor.expectState(DRAFT, true, answer);
      editor.accepts = false;
      await editor.press("Leave");
      if (turbo) await editor.press("Continue editing");
      else await expect.poll(() => editor.questions).toEqual(["beforeunload"]);
      await expectSaveWorks(editor, answer);
      if (answer === "none") editor.release("204");
    }
    expect(page.url()).toContain("/edit");
  });
}

test("a declined confirmation sends nothing, and a refresh then keeps the draft", async ({ app }) => {
  const editor = new Editor(app);
  await edit(editor);
  editor.accepts = false;
  await editor.press("Publish");
  await editor.refresh();
  await editor.expectState(DRAFT, true);
  expect([editor.questions, editor.requests]).toEqual([["confirm"], []]);
  await expectSaveWorks(editor);
});
