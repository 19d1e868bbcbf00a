import { expect, html, render, test } from "../support/app.ts";

test("sticky: stays under the top bar and under another, within its parent, and says so", async ({ app, page }) => {
  const sticky = (id, options) =>
    render("sticky", { content: html`<p style="height: 30px">${id}</p>`, attributes: { id }, ...options });
  await app.visit(
    html`<div data-polaris-top-bar style="height: 200px"></div>
      <div style="height: 3000px">
        ${sticky("first")}
        <div style="height: 600px">${sticky("second", { offset: true })}</div>
      </div>`,
  );
  const events = await app.record("polaris-sticky:change");
  const scroll = async (top) => {
    await page.evaluate((top) => scrollTo(0, top), top);
    await app.settle();
    return page
      .locator("[data-sticky-active]")
      .evaluateAll((stuck) => stuck.map((box) => box.getBoundingClientRect().top));
  };
  expect(await scroll(10)).toEqual([]);
  expect(await scroll(400)).toEqual([56, 106]);
  await app.morph();
  expect(await scroll(400)).toEqual([56, 106]);
  expect(await scroll(1500)).toEqual([56]);
  expect((await events()).map(({ detail }) => detail.sticky)).toEqual([true, true, false]);
});
