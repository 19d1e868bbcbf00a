/** The guide's tags paint the page before its script arrives, and a person may already use it. */
import { readFileSync } from "node:fs";
import { expect, html, layout, render, test } from "../support/app.ts";
import { WAIT_TAG } from "../support/loading.ts";

const button = (page, name) => page.getByRole("button", { name });
const row = (id) => render("index_table_row", { id, content: render("index_table_cell", { content: id }) });
const counted = (content, attributes) => render("button", { content, attributes: { ...attributes, class: "counted" } });

const head = `${WAIT_TAG}<script type="module">import "/gate.js"; import "/assets/turbo.js"; import "/assets/kit.js";</script>`;
const body = html`<form action="/orders" method="post">
    ${render("text_field", { label: "Note", name: "note" })}
    ${render("tag", { content: "Rustic", name: "tags[]", value: "rustic", removable: true })}
    ${render("listbox", { name: "status", options: ["Draft", "Archived"], selected: "Draft" })}
    ${render("index_table", { name: "ids[]", headings: ["Order"], content: ["1", "2"].map(row) })}
    ${render("button", { content: "Delete", submit: true, confirm: "Delete for good?" })}
  </form>
  ${render("collapsible", { activator: render("button", { content: "Details" }), content: "Wool" })}
  ${render("popover", { activator: render("button", { content: "More" }), content: "Archive" })} ${counted("Plain")}
  ${counted("Wired", { "data-action": "click->cart#add polaris-modal#open" })} ${render("confirm_dialog")}
  <script>
    for (const own of document.querySelectorAll(".counted")) own.addEventListener("click", () => (own.value += "x"));
  </script>`;

async function beforeScript(app, act) {
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  app.route("/gate.js", () => gate.then(() => new Response("", { headers: { "content-type": "text/javascript" } })));
  app.route("/", () => layout(body, { scripts: [], head }));
  await app.page.goto(app.origin, { waitUntil: "commit" });
  await app.page.waitForFunction(() => document.readyState === "interactive");
  await act();
  open();
  await app.page.waitForLoadState();
  await app.settle();
}

test("what a person does before the script arrives is kept, and their last click is answered", async ({
  app,
  page,
}) => {
  await beforeScript(app, async () => {
    await page.getByLabel("Note").fill("Gift");
    await page.getByLabel("Select 2").click();
    await button(page, "Remove Rustic").click();
  });
  expect(Object.fromEntries(await app.formData())).toEqual({ note: "Gift", status: "Draft", "ids[]": "2" });
  await expect(page.getByText("1 selected")).toBeVisible();

  await beforeScript(app, () => page.locator("li", { hasText: "Archived" }).click());
  expect(await app.formData()).toContainEqual(["status", "Archived"]);

  await beforeScript(app, () => page.locator("thead input").click());
  await expect(page.getByText("2 selected")).toBeVisible();

  await beforeScript(app, () => button(page, "Delete").click());
  await expect(page.getByRole("alertdialog")).toContainText("Delete for good?");
});

test("an early click acts once", async ({ app, page }) => {
  await beforeScript(app, () => button(page, "Details").dblclick());
  await expect(page.getByText("Wool")).toBeVisible();
  await page.evaluate(() => window.kit.registerControllers({ register() {} }));
  await app.settle();
  await expect(button(page, "Details")).toHaveAttribute("aria-expanded", "true");
  await page.getByLabel("Note").click();
  expect(await page.evaluate(() => "polarisEarlyClick" in window), "a click is still held").toBe(false);

  await beforeScript(app, () => button(page, "More").click());
  await expect(page.getByText("Archive", { exact: true })).toBeVisible();

  for (const name of ["Plain", "Wired"]) {
    await beforeScript(app, () => button(page, name).click());
    await expect(button(page, name)).toHaveAttribute("value", "x");
  }
});

test("an early click is dropped once the person has moved on", async ({ app, page }) => {
  const aMinutePasses = () =>
    page.evaluate(
      () =>
        void (performance.now = (
          (now) => () =>
            now + 60_000
        )(performance.now())),
    );
  for (const moveOn of [() => page.keyboard.press("Tab"), aMinutePasses]) {
    await beforeScript(app, () => button(page, "Remove Rustic").click().then(moveOn));
    expect(await app.formData()).toContainEqual(["tags[]", "rustic"]);
  }
});

test("Rails' helper writes the guide's script", () => {
  const helper = readFileSync("server/hosts/rails/app/helpers/polaris_scripts_helper.rb", "utf8");
  const words = (text) => text.replace(/<\/?script>|\s/g, "");
  expect(words(helper)).toContain(`<<~JS${words(WAIT_TAG)}JS`);
});
