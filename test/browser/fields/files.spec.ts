import { expect, render, test } from "../../support/app.ts";
import { fieldContract } from "./contract.ts";

const file = { name: "orders.csv", mimeType: "text/csv", buffer: Buffer.from("id\n1\n") };

fieldContract("drop zone", {
  partial: "drop_zone",
  options: { label: "Import", name: "import", allow_multiple: false },
  first: { options: {}, data: [["import", ""]], shows: [] },
  second: { options: {}, data: [["import", "orders.csv"]], shows: ["orders.csv"] },
  empty: {},
  change: (page) => page.locator("[type=file]").setInputFiles(file),
  shows: (page) => page.locator("[data-slot=name]").allTextContents(),
  holdsFiles: true,
});

test("field contract drop zone: draws a file with the template that a morph brought", async ({ app, page }) => {
  const zone = String(render("drop_zone", { name: "import" }));
  await app.visit(zone);
  await app.morph(zone.replace('data-slot="name"', 'data-slot="name" data-new'));
  await page.locator("[type=file]").setInputFiles(file);
  await expect(page.locator("[data-new]")).toHaveText("orders.csv");
});
