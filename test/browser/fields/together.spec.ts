/** Several kinds of field on one page, as apps have them. */
import { expect, html, render, test } from "../../support/app.ts";
import { csv, drag } from "../../support/files.ts";

const picker = (selected) => render("date_picker", { name: "day", selected });
const day = (page, date) => page.locator(`.Polaris-DatePicker__Day[value="${date}"]`);
const zone = (options) => render("drop_zone", { label: "Files", name: "files[]", ...options });

test("a form with App Bridge's data-save-bar hears of a date, an option and a file, and of nothing before", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.heard = [];
    for (const type of ["input", "change"])
      addEventListener(
        type,
        ({ target }) => target.closest("[data-save-bar]") && window.heard.push(`${type} ${target.name}`),
      );
  });
  const fruit = render("autocomplete", { label: "Fruit", name: "fruit", options: ["Fig", "Plum"], selected: "Fig" });
  const form = html`<form data-save-bar>${picker("2027-03-04")}${fruit}${zone()}</form>`;
  await app.visit(form);
  expect(await page.evaluate(() => window.heard)).toEqual([]);

  await day(page, "2027-03-09").click();
  await page.getByRole("combobox").fill("Pl");
  await page.getByRole("option", { name: "Plum" }).click();
  await drag(page.locator(".Polaris-DropZone"), [csv("a.csv")]);
  expect(await page.evaluate(() => window.heard)).toEqual(
    ["day", "fruit", "files[]"].flatMap((name) => [`input ${name}`, `change ${name}`]),
  );
});

test("a frame advances and goes Back with one picker inside, and a drop zone beside it keeps its file", async ({
  app,
  page,
}) => {
  await app.visit(({ url }) => {
    const date = new URL(url).searchParams.get("day") ?? "2027-03-04";
    const content = [picker(date), render("button", { content: "Filter", submit: true })];
    return html`<form id="upload">${zone()}</form>
      <turbo-frame id="list" data-turbo-action="advance"
        >${render("form", { id: "filter", method: "get", action: "/", content })}</turbo-frame
      >`;
  });
  const loads = await app.record("turbo:load");
  await drag(page.locator(".Polaris-DropZone"), [csv("a.csv")]);
  await day(page, "2027-03-09").click();
  await page.getByRole("button", { name: "Filter" }).click();
  await expect.poll(loads).toHaveLength(1);
  await app.settle();
  await drag(page.locator(".Polaris-DropZone"), [csv("b.csv")]);
  expect((await app.formData("#upload")).map(([, name]) => name)).toEqual(["a.csv", "b.csv"]);

  await app.back();
  await expect(page.getByRole("grid")).toHaveCount(1);
  await expect(day(page, "2027-03-04")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("button", { name: "Filter" })).toBeEnabled();
  await expect(page.locator(".Polaris-Button__Spinner")).toHaveCount(0);
  await day(page, "2027-03-10").click();
  expect(await app.formData("#filter")).toEqual([["day", "2027-03-10"]]);
});

test("every input of a drop zone with attachments follows form and disabled", async ({ app, page }) => {
  const options = { form: "other", files: [{ name: "a.csv", value: "id-a" }] };
  const body = (more) =>
    html`<form id="around">${zone({ ...options, ...more })}</form>
      <form id="other"></form>`;
  await app.visit(body());
  await drag(page.locator(".Polaris-DropZone"), [csv("b.csv")]);
  expect((await app.formData("#other")).map(([, value]) => value)).toEqual(["", "b.csv", "id-a"]);
  expect(await app.formData("#around")).toEqual([]);
  await app.visit(body({ disabled: true }));
  expect(await app.formData("#other")).toEqual([]);
});
