import stories from "../../stories/forms/switch.stories.ts";
import { expect, keyTests, render, test } from "../support/app.ts";

const alerts = (options) => render("switch", { label: "Alerts", name: "alerts", value: "1", ...options });

keyTests(stories, {
  Space: async ({ app, page }) => {
    await app.visit(`<form>${alerts({ unchecked_value: "0" })}</form>`);
    expect(await app.formData()).toEqual([["alerts", "0"]]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await expect(page.getByRole("switch", { name: "Alerts" })).toBeChecked();
    expect((await app.formData()).at(-1)).toEqual(["alerts", "1"]);
  },
});

test("a switch keeps its attributes and descriptions, and its knob moves to the end in either direction", async ({
  app,
  page,
}) => {
  await app.visit(alerts({ help_text: "By email", error: "Wrong", input_attributes: { "data-kind": "mail" } }));
  const control = page.getByRole("switch");
  await expect(control).toHaveAccessibleDescription("Wrong By email");
  await expect(control).toHaveAttribute("data-kind", "mail");
  expect(await control.boundingBox()).toMatchObject({ width: 32, height: 16 });

  const knob = () => control.evaluate((input) => getComputedStyle(input, "::before").left);
  expect(await knob()).toBe("1px");
  await control.click();
  await expect.poll(knob).toBe("13px");
  await page.evaluate(() => (document.dir = "rtl"));
  await expect.poll(knob).toBe("1px");
});
