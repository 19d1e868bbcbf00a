import { AppProvider, Banner } from "@shopify/polaris";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, raw, render } from "../support/app.ts";
import { SCREENS, test } from "./page.ts";
import { table } from "./table.ts";

/** Runs in the page. Colours come back as hex and lengths as numbers, as the table has them. */
function read(root, expected) {
  const hex = (value) => {
    const [red, green, blue, alpha = 1] = value.match(/[\d.]+/g).map(Number);
    const bytes = alpha === 1 ? [red, green, blue] : [red, green, blue, Math.round(alpha * 255)];
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  };
  const valueOf = (element, name) => {
    if (name === "width" || name === "height") return Math.round(element.getBoundingClientRect()[name]);
    const value = getComputedStyle(element)[name];
    return /^rgba?\([^)]*\)$/.test(value) ? hex(value) : /^[\d.]+px$/.test(value) ? parseFloat(value) : value;
  };
  return Object.entries(expected).flatMap(([selector, values]) =>
    Object.keys(values).map((name) => [selector, name, valueOf(root.querySelector(`.Polaris-${selector}`), name)]),
  );
}

async function differences(root, expected) {
  return (await root.evaluate(read, expected)).flatMap(([selector, name, value]) => {
    const wanted = expected[selector][name];
    const matches = wanted instanceof RegExp ? wanted.test(value) : wanted === value;
    return matches ? [] : [`${selector} has ${name} ${value}, not ${wanted}`];
  });
}

for (const state of ["desktop", "phone", "hover", "focus"]) {
  test(`the new look has the table's values: ${state}`, async ({ themed }) => {
    const page = await themed(SCREENS[state]);
    const rows = table.filter(([, , , states]) => state === "desktop" || states?.[state]);
    await page.show(rows.map(([name, options]) => `<div data-row>${render(name, options)}</div>`).join(""));
    await page.keyboard.press("Shift");

    const found = [];
    for (const [index, [name, , values, states]] of rows.entries()) {
      const row = page.locator("[data-row]").nth(index);
      if (state === "hover" || state === "focus") await row.locator("button, input, select").first()[state]();
      found.push(...(await differences(row, states?.[state] ?? values)).map((line) => `${name} ${index}: ${line}`));
    }
    expect(found).toEqual([]);
  });
}

test("next.css is under 10 kB gzipped, and every selector needs the class", async ({ themed }) => {
  expect(gzipSync(readFileSync("dist/next.css")).length).toBeLessThan(10_000);
  const page = await themed();
  const selectors = await page.evaluate(() => {
    const within = (rules) => [...rules].flatMap((rule) => rule.selectorText ?? within(rule.cssRules));
    return within(document.querySelector("link[href$='next.css']").sheet.cssRules);
  });
  const outerCommas = (selector) =>
    /\(/.test(selector)
      ? outerCommas(
          selector.replace(/\([^()]*\)/g, (inner) => (inner.includes(".p-theme-next") ? ".p-theme-next" : "")),
        )
      : selector.split(",");
  expect(selectors.length).toBeGreaterThan(100);
  expect(selectors.flatMap(outerCommas).filter((selector) => !selector.includes(".p-theme-next"))).toEqual([]);
});

test("rings darken for more contrast, and fields keep their edge and focus in forced colours", async ({ themed }) => {
  const page = await themed();
  await page.show(
    render("text_field", { label: "Title" }) +
      render("checkbox", { label: "Taxed" }) +
      render("banner", { tone: "warning", content: "Late" }),
  );
  const field = page.locator(".Polaris-TextField__Backdrop");

  await page.emulateMedia({ contrast: "more" });
  await expect(field).toHaveCSS("box-shadow", /^rgb\(96, 96, 96\) 0px 0px 0px 1px/);
  await expect(page.locator(".Polaris-Checkbox__Backdrop")).toHaveCSS("box-shadow", /^rgb\(96, 96, 96\)/);
  await page.getByLabel("Title").focus();
  await expect(field).toHaveCSS("box-shadow", /^rgb\(25, 90, 232\) 0px 0px 0px 3px/);

  await page.emulateMedia({ forcedColors: "active" });
  await expect(field).toHaveCSS("border", /^1px solid rgb\(/);
  await expect(field).toHaveCSS("outline", /^rgb\(.*\) solid 2px/);
  await expect(page.locator(".Polaris-Banner path").first()).toHaveCSS("fill", "rgb(0, 0, 0)");
});

test("what is fixed to the bottom stays above the admin's safe area", async ({ themed }) => {
  const page = await themed(SCREENS.phone);
  await page.evaluate(() => document.documentElement.style.setProperty("--shopify-safe-area-inset-bottom", "80px"));
  const last = `<div style="display: flex; align-items: end; height: 100%">${render("button", { content: "Last" })}</div>`;
  const cases = {
    modal: render("modal", { title: "Title", open: true, primary_action: { content: "Last" } }),
    sheet: render("sheet", { accessibility_label: "Title", open: true, content: raw(last) }),
    toast: render("toast_manager", { content: render("toast", { content: "Last" }) }),
    ribbon: render("frame", { global_ribbon: render("button", { content: "Last" }) }),
  };
  for (const [name, markup] of Object.entries(cases)) {
    await page.show(markup);
    const { y, height } = await page.getByText("Last").filter({ visible: true }).first().boundingBox();
    expect(y + height, name).toBeLessThanOrEqual(640);
    expect(y + height, name).toBeGreaterThan(560);
  }
});

test("a click at the edge of a button is not lost when the button shrinks", async ({ themed }) => {
  const page = await themed();
  await page.show(render("button", { content: "Save", full_width: true }));
  await page.getByRole("button").evaluate((button) => (button.onclick = () => (button.title = "Saved")));
  await page.getByRole("button").click({ position: { x: 4, y: 14 }, delay: 50 });
  await expect(page.getByRole("button")).toHaveAttribute("title", "Saved");
});

test("an island's portal and banners get the new look", async ({ themed }) => {
  const page = await themed();
  const banner = createElement(Banner, { tone: "critical", title: "Failed" }, "Try again");
  await page.show(
    `<div class="p-theme-light">${renderToStaticMarkup(createElement(AppProvider, { i18n: {} }, banner))}</div>`,
  );
  const expected = {
    Banner: { backgroundColor: "#ffe7e6", borderRadius: 20 },
    "Banner [style*=fill-critical]": { backgroundColor: "#00000000" },
    "Banner h2": { color: "#360200" },
  };
  expect(await differences(page.locator("main"), expected)).toEqual([]);
});

test("a banner's title and text share a line, and a hidden section stays hidden", async ({ themed }) => {
  const page = await themed();
  await page.show(
    render("banner", { title: "Title", content: "Text" }) +
      render("section", { heading: "Guide", attributes: { hidden: true } }),
  );
  const middle = async (text) =>
    page
      .getByText(text)
      .boundingBox()
      .then(({ y, height }) => y + height / 2);
  expect(await middle("Title")).toBeCloseTo(await middle("Text"), 0);
  await expect(page.getByText("Guide")).toBeHidden();
});
