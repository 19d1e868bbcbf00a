import { render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";
import { fromHex, toHex } from "../../controllers/support/forms/color.ts";

const colors = Array.from(
  { length: 200 },
  (_, at) => `#${((at * 2654435761) % 2 ** 24).toString(16).padStart(6, "0")}`,
);
const picker = (options) => String(render("color_picker", { allow_alpha: true, ...options }));
const submitted = (markup) => /__Input" value="([^"]*)"/.exec(markup)[1];

test("a colour survives the way to hue, saturation and brightness and back, in the browser and on the server", () => {
  for (const value of [...colors, "#ffffff", "#0000ff", "#12345678", "#ff00ff00"]) {
    const [hue, ...percents] = fromHex(value);
    const [saturation, brightness, alpha] = percents.map((percent) => percent / 100);
    expect(toHex([hue, ...percents])).toBe(value);
    expect(submitted(picker({ color: { hue, saturation, brightness, alpha } }))).toBe(value);
    expect(picker({ value })).toContain(`--pc-color:${value.slice(0, 7)}"`);
  }
});

test("short and capital colours are read, and other text is submitted as it came", () => {
  expect(toHex(fromHex("#F80"))).toBe("#ff8800");
  expect(picker({ value: "#F80" })).toContain("--pc-color:#ff8800");
  expect(["red", "#12345", "#1234567", ""].map(fromHex)).toEqual([undefined, undefined, undefined, undefined]);
  expect(submitted(picker({ value: "red" }))).toBe("red");
});
