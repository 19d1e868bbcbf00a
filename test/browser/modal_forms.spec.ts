import { expect, html, htmlResponse, layout, render, test } from "../support/app.ts";
import { button, expectPageIsFree, redirect, streamResponse } from "../support/dialogs.ts";

const form = (error, attributes = html``) =>
  html`<form id="form" action="/save" method="post" ${attributes}>
    ${render("text_field", { label: "Name", name: "name", error: error ? "Name is required" : undefined })}
  </form>`;
const modal = (content, options) =>
  render("modal", {
    title: "New",
    content,
    primary_action: { content: "Save", submit: true, form: "form" },
    ...options,
  });
const activated = (content) => modal(content, { activator: render("button", { content: "Open" }) });
const framed = (content) => html`<turbo-frame id="frame">${content}</turbo-frame>`;
const stream = (action, target, content) =>
  html`<turbo-stream action="${action}" target="${target}"><template>${content}</template></turbo-stream>`;
const replacing = (body) => layout(body).replace('content="morph"', 'content="replace"');

const setups = {
  "a frame inside it": {
    page: activated(framed(form())),
    failure: () => htmlResponse(framed(form(true)), 422),
  },
  "a frame around it": {
    page: framed(activated(form())),
    failure: () => htmlResponse(framed(activated(form(true))), 422),
  },
  "a stream": {
    page: activated(form()),
    failure: () => streamResponse(stream("replace", "form", form(true)), 422),
    success: () => streamResponse(stream("append", "main", html`<h1>Other page</h1>`)),
  },
  "a morph of the page": {
    page: activated(form()),
    failure: () => htmlResponse(layout(activated(form(true))), 422),
  },
  "a whole new page": {
    page: activated(form()),
    failure: () => htmlResponse(replacing(activated(form(true))), 422),
  },
};

for (const [name, { page: body, failure, success = () => redirect("/other") }] of Object.entries(setups)) {
  test(`modal: a form answered by ${name} shows its errors in place, and closes it on success`, async ({
    app,
    page,
  }) => {
    app.route("/save", async (request) => ((await request.formData()).get("name") ? success() : failure()));
    await app.visit(body);
    await button(page, "Open").click();
    await button(page, "Save").click();
    await expect(page.locator(":modal")).toContainText("Name is required");
    await expect(page.getByLabel("Name")).toBeFocused();

    await page.getByLabel("Name").fill("Hat");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name: "Other page" })).toBeVisible();
    await expectPageIsFree(page);
  });
}

test("modal: a search and a form that asks to leave it open do, and a link with a method closes it", async ({
  app,
  page,
}) => {
  let answers = 0;
  app.route("/save", () => streamResponse(stream("update", "count", ++answers)));
  await app.visit(
    activated(
      html`${form(false, html`data-polaris-keep-open`)}
        <form action="/save" data-turbo-stream><button>Search</button></form>
        <a href="/save" data-turbo-method="delete">Delete</a>
        <p id="count"></p>`,
    ),
  );
  await button(page, "Open").click();
  for (const [index, name] of ["Save", "Search"].entries()) {
    await button(page, name).click();
    await expect(page.locator(":modal #count")).toHaveText(String(index + 1));
  }
  await page.getByRole("link").click();
  await expectPageIsFree(page);
  await expect(button(page, "Open")).toBeFocused();
});

test("modal: a form in a frame that is turned away to log in shows the login page", async ({ app, page }) => {
  app.route("/save", () => redirect("/users/sign_in"));
  app.route("/users/sign_in", () => layout("<h1>Log in</h1>"));
  await app.visit(activated(framed(form())));
  await button(page, "Open").click();
  await button(page, "Save").click();
  await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
  await expectPageIsFree(page);
});
