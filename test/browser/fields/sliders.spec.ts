import { fieldContract } from "./contract.ts";

const outputs = (page) => page.locator("[class$=__Output]").allTextContents();
const toTheEnd = (page) => page.getByRole("slider").last().press("End");

fieldContract("range slider", {
  partial: "range_slider",
  options: { label: "Opacity", name: "opacity", output: true },
  first: { options: { value: 30 }, data: [["opacity", "30"]], shows: ["30"] },
  second: { options: { value: 100 }, data: [["opacity", "100"]], shows: ["100"] },
  change: toTheEnd,
  shows: outputs,
});

fieldContract("range slider without steps", {
  partial: "range_slider",
  options: { label: "Blend", name: "blend", max: 1, step: "any", output: true },
  first: { options: { value: 0.123456 }, data: [["blend", "0.123456"]], shows: ["0.123"] },
  second: { options: { value: 1 }, data: [["blend", "1"]], shows: ["1"] },
  change: toTheEnd,
  shows: outputs,
});

const range = (...value) => ({
  options: { value },
  data: value.map((number) => ["price[]", String(number)]),
  shows: value.map(String),
});

fieldContract("dual range slider", {
  partial: "range_slider",
  options: { label: "Price", name: "price", output: true },
  first: range(20, 60),
  second: range(20, 100),
  change: toTheEnd,
  shows: outputs,
});

const color = (value) => ({ options: { value }, data: [["color", value]], shows: value });

fieldContract("color picker", {
  partial: "color_picker",
  options: { name: "color" },
  first: color("#3366cc"),
  second: color("#cccccc"),
  change: (page) => page.getByRole("slider", { name: "Saturation" }).press("Home"),
  withoutScripts: (page) => page.getByRole("textbox", { name: "Color" }).fill("#cccccc"),
  shows: (page) => page.getByRole("group").evaluate(({ style }) => style.getPropertyValue("--pc-color")),
  showsError: false,
});
