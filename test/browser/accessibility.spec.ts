import { loadExamples } from "../../stories/support/examples.ts";
import { expect } from "../support/app.ts";
import { violations } from "../support/axe.ts";
import { test, WIDTHS } from "../support/stage.ts";

for (const { id, tree, steps } of await loadExamples()) {
  test(`axe ${id}`, async ({ stage }) => {
    for (const width of WIDTHS) {
      const kit = await stage("kit", width);
      await kit.show(tree);
      expect(await violations(kit.page), `at ${width}`).toEqual([]);
      if (!steps) continue;
      await kit.perform(steps);
      expect(await violations(kit.page), `at ${width} after steps`).toEqual([]);
    }
  });
}

test("axe reports a button without a name", async ({ stage }) => {
  const kit = await stage("kit", WIDTHS[0]);
  await kit.show("<button></button>");
  expect(await violations(kit.page)).toEqual([expect.stringContaining("button-name")]);
});
