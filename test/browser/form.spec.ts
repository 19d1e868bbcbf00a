import { expect, html, htmlResponse, layout, render, test } from "../support/app.ts";

const content = html`${render("text_field", { label: "Title", name: "title" })}
${render("button", { content: "Save", submit: true, variant: "primary", name: "intent", value: "save" })}`;
const form = (options) => render("form", { action: "/save", content, ...options });
const button = (page) => page.locator(".Polaris-Button");

/** A route that holds every request until the test answers it. */
function slow(app, path = "/save") {
  const requests = [];
  app.route(path, async (request) => {
    const body = await request.text();
    return new Promise((answer) => requests.push({ body, answer }));
  });
  return requests;
}

async function expectLoading(page, loading) {
  await expect(page.locator(".Polaris-Button--loading[aria-busy] .Polaris-Spinner")).toHaveCount(Number(loading));
  await expect(page.locator(".Polaris-Button__Spinner")).toHaveCount(Number(loading));
  if (!loading) await expect(button(page)).toBeEnabled();
}

test("a form shows loading, is sent once, and recovers after each kind of failure", async ({ app, page }) => {
  const requests = slow(app);
  await app.visit(form({ method: "patch" }));
  await button(page).dblclick();
  await expectLoading(page, true);
  await page.getByLabel("Title").press("Enter");
  await expect.poll(() => requests.length).toBe(1);
  requests[0].answer(htmlResponse(layout(`${form()}<p>Not saved</p>`), 422));
  await expect(page.getByText("Not saved")).toBeVisible();
  await expectLoading(page, false);
  expect(requests.map(({ body }) => body)).toEqual(["_method=patch&title=&intent=save"]);

  await page.getByLabel("Title").press("Enter");
  await expectLoading(page, true);
  await expect.poll(() => requests.length).toBe(2);
  requests[1].answer(new Response(null, { status: 204 }));
  await expectLoading(page, false);

  await page.route("**/save", (route) => route.abort());
  await button(page).press("Enter");
  await expect.poll(() => app.errors.splice(0).join()).toMatch(/Failed to fetch|NetworkError/);
  await expectLoading(page, false);
  await expect(button(page)).toBeFocused();
  expect(app.errors.splice(0).filter((error) => !/Failed to fetch|NetworkError/.test(error))).toEqual([]);
});

test("a form that the browser or a script rejects does not show loading", async ({ app, page }) => {
  await app.visit(form());
  await page.locator("form").evaluate((form) => form.addEventListener("submit", (event) => event.preventDefault()));
  await button(page).click();
  await app.settle();
  await expectLoading(page, false);
});

test("a filter in a frame can be sent again at once, and is ready after Back", async ({ app, page }) => {
  const requests = slow(app);
  const frame = (text) =>
    `<turbo-frame id="list" data-turbo-action="advance">${form({ method: "get" })}<p>${text}</p></turbo-frame>`;
  await app.visit(frame("Everything"));
  await page.getByLabel("Title").press("Enter");
  await expect.poll(() => requests.length).toBe(1);
  await page.getByLabel("Title").fill("Hat");
  await page.getByLabel("Title").press("Enter");
  await expect.poll(() => requests.length).toBe(2);
  await expectLoading(page, true);
  for (const { answer } of requests) answer(layout(frame("Hats")));
  await expect(page).toHaveURL(/title=Hat/);
  await app.settle();

  await app.back();
  await expect(page.getByText("Everything")).toBeVisible();
  await expect(page.locator("[busy], [aria-busy=true]")).toHaveCount(0);
  await expectLoading(page, false);
  await expect(page.getByLabel("Title")).toHaveValue("");
});

test("after Back, a filter outside its frame has the values of that address", async ({ app, page }) => {
  await app.visit((request) => {
    const title = new URL(request.url).searchParams.get("title");
    const attributes = { "data-turbo-frame": "list", "data-turbo-action": "advance" };
    return `${form({ method: "get", action: "/", attributes })}<turbo-frame id="list"><p>Showing ${title}</p></turbo-frame>`;
  });
  const loads = await app.record("turbo:load");
  for (const [index, title] of ["Hat", "Cap"].entries()) {
    await page.getByLabel("Title").fill(title);
    await button(page).click();
    await expect.poll(loads).toHaveLength(index + 1);
    await app.settle();
  }
  await app.back();
  await expect(page.getByText("Showing Hat")).toBeVisible();
  await expect(page.getByLabel("Title")).toHaveValue("Hat");
  await expectLoading(page, false);
});

test("a copy of the page from while it was being sent is repaired", async ({ app, page }) => {
  const requests = slow(app);
  await app.visit(form());
  await button(page).click();
  await expectLoading(page, true);
  await page.locator("form").evaluate((form) => form.replaceWith(form.cloneNode(true)));
  await expectLoading(page, false);
  await expect(page.locator("form[aria-busy]")).toHaveCount(0);
  await expect.poll(() => requests.length).toBe(1);
  requests[0].answer(new Response(null, { status: 204 }));
});

test("without Turbo, it is sent once with its button's value, and recovers when no page comes", async ({
  app,
  page,
}) => {
  const requests = slow(app);
  await page.clock.install();
  await app.visit(form(), { scripts: ["kit"] });
  const allowed = await page.locator("form").evaluate((form) => {
    const allowed = [];
    addEventListener("submit", (event) => allowed.push(!event.defaultPrevented));
    for (let count = 0; count < 2; count++) form.querySelector(".Polaris-Button").click();
    return allowed;
  });
  expect(allowed).toEqual([true]);
  await expect.poll(() => requests.map(({ body }) => body)).toEqual(["title=&intent=save"]);
  requests[0].answer(new Response(null, { status: 204 }));
  await expectLoading(page, true);
  await page.clock.runFor(10_000);
  await expectLoading(page, false);
});
