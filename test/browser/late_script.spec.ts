/** The guide's tags paint the page before its script arrives, and a person may already use it. */
import { readFileSync } from "node:fs";
import { expect, html, render, test } from "../support/app.ts";

const [wait] = /<script>[^]*?<\/script>/.exec(readFileSync("docs/getting-started.md", "utf8"));
const button = (page, name) => page.getByRole("button", { name });
const row = (id) => render("index_table_row", { id, content: render("index_table_cell", { content: id }) });

const body = html`<form>
    ${render("text_field", { label: "Note", name: "note" })}
    ${render("tag", { content: "Rustic", name: "tags[]", value: "rustic", removable: true })}
    ${render("listbox", { name: "status", options: ["Draft", "Archived"], selected: "Draft" })}
    ${render("index_table", { name: "ids[]", headings: ["Order"], content: ["1", "2"].map(row) })}
  </form>
  ${render("collapsible", { activator: render("button", { content: "Details" }), content: "Wool" })}
  ${render("popover", { activator: render("button", { content: "More" }), content: "Archive" })}
  ${render("button", { content: "Own", attributes: { id: "own" } })}
  <script>
    own.addEventListener("click", () => (own.value += "x"));
  </script>`;

test("what a person does before the script arrives is kept, and their last click counts once", async ({
  app,
  page,
}) => {
  async function beforeScript(act) {
    await app.visit(body, { scripts: [], head: wait });
    await act();
    await page.addScriptTag({ type: "module", url: "/assets/kit.js" });
    await app.settle();
  }

  await beforeScript(async () => {
    await page.getByLabel("Note").fill("Gift");
    await page.getByLabel("Select 2").click();
    await button(page, "Remove Rustic").click();
  });
  expect(Object.fromEntries(await app.formData())).toEqual({ note: "Gift", status: "Draft", "ids[]": "2" });
  await expect(page.getByText("1 selected")).toBeVisible();

  await beforeScript(() => page.locator("li", { hasText: "Archived" }).click());
  expect(await app.formData()).toContainEqual(["status", "Archived"]);

  await beforeScript(() => button(page, "Details").dblclick());
  await expect(page.getByText("Wool")).toBeVisible();

  await beforeScript(() => button(page, "More").click());
  await expect(page.getByText("Archive", { exact: true })).toBeVisible();

  await beforeScript(() => button(page, "Own").click());
  await expect(button(page, "Own")).toHaveAttribute("value", "x");
});
