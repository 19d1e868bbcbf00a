import { render } from "stimulus-polaris/partials";
import { outline } from "../support/dom.ts";
import { expect, field, parsed, PYTHON, save, testApp, tick, type } from "./apps.ts";
import { actionTests, formTests } from "./shared.ts";

const test = testApp("django", PYTHON, "app.py");

formTests(test, {
  price: "1234.5",
  blend: 0.255,
  closes: "09:05:00",
  share: 5,
  ends: "2027-03-04 10:30:15+01:00",
  checked: null,
  size: null,
});
actionTests(test);

test("a model formset deletes, changes and adds the right records", async ({ page }) => {
  await page.goto("/sizes");
  const name = (number) => page.getByRole("group", { name: `size ${number}`, exact: true }).getByLabel("Name");
  await page.getByRole("button", { name: "Remove size 1" }).click();
  await page.getByRole("button", { name: "Add another" }).click();
  await name(2).fill("Huge");
  await name(1).fill("");
  await save(page);

  await expect(name(1)).toHaveAccessibleDescription("This field is required.");
  await name(1).fill("Big");
  await save(page);
  expect(await parsed(page)).toEqual([
    [2, "Big"],
    [3, "Huge"],
  ]);
});

test("a model form and its inline formset save a file, many choices and rows, and a message is a toast", async ({
  page,
}) => {
  await page.goto("/shops");
  await expect(field(page, "Rate")).toHaveValue("0");
  await expect(field(page, "Name")).toHaveAccessibleDescription("Be brief");
  await page.getByRole("combobox", { name: "Countries" }).fill("Land 11");
  await page.getByRole("option", { name: "Land 11" }).click();
  await page.keyboard.press("Escape");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "logo.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  for (const street of ["Lost", "Kept"]) {
    await page.getByRole("button", { name: "Add another" }).click();
    await page.keyboard.type(street);
  }
  await page.getByRole("button", { name: "Remove branch 1" }).click();
  await save(page);
  await expect(page.locator(".Polaris-Frame-Toast")).toHaveText("Saved <Tea>");
  expect(await parsed(page)).toEqual({ logo: "logo.txt", countries: ["Land 11"], branches: [["Kept", "2027-03-04"]] });

  await page.goto("/shops");
  await expect(page.getByRole("link", { name: "logo.txt" })).toBeVisible();
  await tick(page, "Clear");
  await page.getByRole("button", { name: "Remove Land 11" }).click();
  await type(page, { Opened: "1 May 2027" });
  await save(page);
  expect(await parsed(page)).toEqual({ logo: "", countries: [], branches: [["Kept", "2027-05-01"]] });
});

const name = "Tea & <b>biscuits</b>";
const tags = {
  '{% polaris_button "A & <b>" icon="PlusIcon" url=missing %}': render("button", {
    content: "A & <b>",
    icon: "PlusIcon",
  }),
  "{% polaris_badge name|upper %}": render("badge", { content: name.toUpperCase() }),
  '{% polaris_button _("Yes") attributes.data-turbo-frame="_top" %}': render("button", {
    content: "Yes",
    attributes: { "data-turbo-frame": "_top" },
  }),
  '{% polaris_text as="h2" as title %}{{ name }}{% endpolaris_text %}{% polaris_card title %}': render("card", {
    content: render("text", { as: "h2", content: name }),
  }),
  '{% polaris_box padding="200" %}{% polaris_box %}a{% endpolaris_box %}{% polaris_box / %}{% endpolaris_box %}':
    render("box", { padding: "200", content: [render("box", { content: "a" }), render("box")] }),
  "{% polaris_box %}{% polaris_box name %}{% endpolaris_box %}": render("box", {
    content: render("box", { content: name }),
  }),
  "{% polaris_box name %}{% polaris_box options %}a{% endpolaris_box %}": `${render("box", { content: name })}${render("box", { padding: "200", content: "a" })}`,
  "{% polaris_box %}{% polaris_box %}a{% endpolaris_box %}": `${render("box")}${render("box", { content: "a" })}`,
};

test("the tags give what Node gives", async ({ request }) => {
  for (const [source, expected] of Object.entries(tags))
    expect(outline(await (await request.get("/tags", { params: { source } })).text()), source).toEqual(
      outline(expected),
    );
});

test("a field takes options and another control, and wrong use names the cause", async ({ request }) => {
  const answers = {
    '{% polaris_field form.price control="money_field" currency="EUR" label="Cost" %}': /currency-value="EUR"[^]*Cost/,
    '{% polaris_field form.tags control="autocomplete" %}': /^(?![^]*name="tags" value="")[^]*value="silk"\s+selected/,
    "{% polaris_field form.titel %}": /needs a form's field, such as form.title, not None/,
    '{% polaris_field form.title control="slider" %}': /field title: control is "slider", which is no partial/,
    '{% polaris_button "A" varient="primary" %}': /unknown option "varient". Did you mean "variant"/,
    "{% autoescape off %}{% polaris_card %}{{ name }}{% endpolaris_card %}{% endautoescape %}": /autoescaping is off/,
    '{% polaris_form action="https://elsewhere.example/" %}': /^(?![^]*csrfmiddlewaretoken)<form/,
  };
  for (const [source, expected] of Object.entries(answers))
    expect(await (await request.get("/tags", { params: { source } })).text(), source).toMatch(expected);
});
