import colorPicker from "../../stories/forms/color_picker.stories.ts";
import rangeSlider from "../../stories/forms/range_slider.stories.ts";
import { expect, keyTests, render, test } from "../support/app.ts";

const range = (options) =>
  `<form>${render("range_slider", { label: "Price", name: "price", value: [20, 60], ...options })}</form>`;
const picker = (options) =>
  `<form>${render("color_picker", { name: "color", value: "#ff0000", allow_alpha: true, ...options })}</form>`;
const values = async (app) => (await app.formData()).map(([, value]) => value).join(" ");

/** A test that presses keys on named sliders, and checks what the form holds after each. */
const presses =
  (body, ...steps) =>
  async ({ app, page }) => {
    await app.visit(body);
    for (const [name, key, expected] of steps) {
      await page.getByRole("slider", { name }).press(key);
      expect(await values(app), `${key} on ${name}`).toBe(expected);
    }
  };

async function drag(page, selector, ...points) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  for (const [index, [across, down]] of points.entries()) {
    await page.mouse.move(x + across * width, y + down * height);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

keyTests(rangeSlider, {
  "Arrow keys": presses(
    range({ value: [0.1, 0.4], max: 1, step: 0.1 }),
    ["Price Minimum", "ArrowRight", "0.2 0.4"],
    ["Price Maximum", "ArrowDown", "0.2 0.3"],
    ["Price Minimum", "ArrowUp", "0.2 0.3"],
    ["Price Minimum", "ArrowLeft", "0.1 0.3"],
  ),
  "Page Up, Page Down": presses(range({ value: 50 }), ["Price", "PageUp", "60"], ["Price", "PageDown", "50"]),
  "Home, End": presses(
    range(),
    ["Minimum", "End", "59 60"],
    ["Minimum", "Home", "0 60"],
    ["Maximum", "Home", "0 1"],
    ["Maximum", "End", "0 100"],
  ),
});

test("dragging moves the nearer thumb, stops at the other, and ends with one change", async ({ app, page }) => {
  await app.visit(range({ value: [60, 80], step: 10, upper_name: "most" }));
  const events = await app.record("input", "change");
  const track = ".Polaris-RangeSlider-DualThumb__TrackWrapper";
  await drag(page, track, [0.3, 0.5], [0.1, 3]);
  await expect(page.getByRole("slider", { name: "Minimum" })).toBeFocused();
  expect((await events()).map(({ type }) => type)).toEqual(["input", "input", "change"]);
  await drag(page, track, [0.9, 0.5], [0, 0.5]);
  expect(await app.formData()).toEqual([
    ["price", "10"],
    ["most", "20"],
  ]);

  // Both of these lie beyond the limits that the thumbs had just set for each other.
  await page.locator("form").evaluate((form) => form.reset());
  expect(await values(app)).toBe("60 80");
  await app.morph(range({ value: [0, 10], step: 10, upper_name: "most" }));
  expect(await values(app)).toBe("0 10");

  await app.morph(range({ value: [0, 10], step: 10, disabled: true }));
  await drag(page, track, [0.9, 0.5]);
  await expect(page.getByRole("slider", { name: "Maximum" })).toHaveValue("10");
});

test("thumbs that lie on each other at an end can be dragged apart", async ({ app, page }) => {
  const track = ".Polaris-RangeSlider-DualThumb__TrackWrapper";
  for (const [value, end, name] of [
    [[9999, 10_000], 0.998, "Minimum"],
    [[0, 1], 0.002, "Maximum"],
  ]) {
    await app.visit(range({ value, max: 10_000 }));
    await drag(page, track, [end, 0.5], [0.5, 0.5]);
    expect(Number(await page.getByRole("slider", { name }).inputValue()) / 10_000).toBeCloseTo(0.5, 1);
  }
});

test("of two thumbs that lie on each other, a drag takes the one that can go its way", async ({ app, page }) => {
  const track = ".Polaris-RangeSlider-DualThumb__TrackWrapper";
  for (const [dir, from, to, name, value] of [
    ["ltr", 0.497, 0.8, "Maximum", 0.8],
    ["ltr", 0.503, 0.2, "Minimum", 0.2],
    ["rtl", 0.503, 0.2, "Maximum", 0.8],
  ]) {
    await app.visit(`<div dir="${dir}">${range({ value: [5000, 5001], max: 10_000 })}</div>`);
    const changes = await app.record("change");
    await drag(page, track, [from, 0.5], [to, 0.5]);
    const thumb = page.getByRole("slider", { name });
    expect(Number(await thumb.inputValue()) / 10_000).toBeCloseTo(value, 1);
    await expect(thumb).toBeFocused();
    expect(await changes()).toHaveLength(1);
  }
});

keyTests(colorPicker, {
  Tab: async ({ app, page }) => {
    await app.visit(picker());
    for (const name of ["Saturation", "Hue", "Opacity"]) {
      await page.keyboard.press("Tab");
      await expect(page.getByRole("slider", { name })).toBeFocused();
    }
  },
  "Arrow keys": presses(
    picker(),
    ["Saturation", "ArrowLeft", "#ff0303"],
    ["Saturation", "ArrowRight", "#ff0000"],
    ["Saturation", "Shift+ArrowDown", "#e60000"],
    ["Brightness", "Shift+ArrowUp", "#ff0000"],
    ["Hue", "ArrowDown", "#ff0400"],
    ["Opacity", "ArrowDown", "#ff0400fc"],
  ),
  "Page Up, Page Down": presses(picker(), ["Opacity", "PageDown", "#ff0000e6"], ["Opacity", "PageUp", "#ff0000"]),
  "Home, End": presses(
    picker({ value: "#0f0" }),
    ["Brightness", "Home", "#000000"],
    ["Brightness", "End", "#00ff00"],
    ["Opacity", "Home", "#00ff0000"],
  ),
});

test("a colour is picked by dragging, and an unset one stays unset until then", async ({ app, page }) => {
  await app.visit(picker({ value: null }));
  const events = await app.record("input", "change");
  expect(await values(app)).toBe("");
  await drag(page, ".Polaris-ColorPicker__MainColor", [0.5, 0.5], [1.5, -0.05]);
  expect(await values(app)).toBe("#ff0000");
  expect((await events()).map(({ type }) => type)).toEqual(["input", "input", "change"]);
  await drag(page, ".Polaris-ColorPicker__HuePicker", [0.5, 0.5]);
  await drag(page, ".Polaris-ColorPicker__AlphaPicker", [0.5, 0.5]);
  expect(await values(app)).toBe("#00ffff80");

  await page.locator("form").evaluate((form) => form.reset());
  expect(await values(app)).toBe("");
  await expect(page.getByRole("slider", { name: "Hue" })).toHaveAttribute("aria-valuetext", "0°");
});
