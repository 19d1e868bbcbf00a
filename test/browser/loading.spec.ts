import { test } from "../support/admin.ts";
import { expect, html, htmlResponse, layout, render } from "../support/app.ts";

const body = html`${render("loading", {})}<a href="/slow">Visit</a>
  <form action="/slow" method="post"><button>Submit</button></form>`;

for (const [where, inAdmin] of [
  ["its own bar", false],
  ["the admin's bar", true],
]) {
  test(`loading: ${where} follows a failed submission and a visit`, async ({ admin, app, page }) => {
    let release;
    app.route("/slow", async ({ method }) => {
      await new Promise((resolve) => (release = resolve));
      release = undefined;
      const content = html`${body}
        <p>${method} done</p>`;
      return htmlResponse(inAdmin ? admin.layout(content) : layout(content), method === "POST" ? 422 : 200);
    });
    const frame = inAdmin ? admin.frame : page;
    const bars = async () => [
      await frame.getByRole("progressbar").isVisible(),
      await page.locator("progress").isVisible(),
    ];
    await (inAdmin ? admin : app).visit(body);

    for (const [control, method] of [
      ["Submit", "POST"],
      ["Visit", "GET"],
    ]) {
      await expect.poll(bars).toEqual([false, false]);
      await frame.getByText(control).click();
      await expect.poll(bars).toEqual([!inAdmin, inAdmin]);
      await expect.poll(() => release).toBeDefined();
      release();
      await expect(frame.getByText(`${method} done`)).toBeVisible();
    }
    await expect.poll(bars).toEqual([false, false]);
  });
}

test("loading: it counts starts, and ends when the network fails", async ({ app, page }) => {
  const action = "start@window->polaris-loading#start stop@window->polaris-loading#stop";
  await app.visit(
    html`${render("loading", { attributes: { "data-action": action } })}
      <form action="/down" method="post"><button>Submit</button></form>`,
  );
  const send = (...names) => page.evaluate((names) => names.forEach((name) => dispatchEvent(new Event(name))), names);
  await send("stop", "start", "start", "stop");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await send("stop");
  await expect(page.getByRole("progressbar")).toBeHidden();

  await page.route("**/down", (route) => route.abort());
  await page.getByText("Submit").click();
  await expect.poll(() => app.errors.join()).toMatch(/Failed to fetch|NetworkError/);
  await app.settle();
  await expect(page.getByRole("progressbar")).toBeHidden();
  app.errors.length = 0;
});
