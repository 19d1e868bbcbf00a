import { loadExamples } from "../../stories/support/examples.ts";
import { part, toMarkup } from "../../stories/support/tree.ts";
import { expect } from "../support/app.ts";
import { test, WIDTHS } from "../support/stage.ts";
import { differingPixels } from "./compare.ts";
import { differences } from "./differences.ts";
import { lostNames, styledNames } from "./lost-names.ts";

const examples = await loadExamples();

for (const { id, tree, steps } of examples) {
  test(`parity ${id}`, async ({ stage }) => {
    const names = new Set();
    for (const width of WIDTHS) {
      const sides = [await stage("kit", width), await stage("react", width)];
      const compare = async (at) => {
        for (const name of await styledNames(sides[0].page)) names.add(name);
        const pixels = await differingPixels(...sides, `${id} ${at}`);
        if (!differences[id]?.at.includes(at)) return expect.soft(pixels, `differing pixels at ${at}`).toBe(0);
        if (!differences[id].mayMatch) expect.soft(pixels, `the listed difference at ${at}`).toBeGreaterThan(0);
        expect.soft(pixels, `the listed difference at ${at}`).toBeLessThanOrEqual(differences[id].pixels);
      };

      await Promise.all(sides.map((side) => side.show(tree)));
      await compare(`${width}`);
      if (!steps) continue;
      await Promise.all(sides.map((side) => side.perform(steps)));
      await compare(`${width} after steps`);
    }
    expect(lostNames(names, tree), "classes and attributes that css leaves out").toEqual([]);
  });
}

test("every listed difference names a story and gives a reason", () => {
  const ids = examples.map(({ id }) => id);
  expect(Object.entries(differences).filter(([id, { reason }]) => !ids.includes(id) || !reason)).toEqual([]);
});

test("the comparison catches one changed pixel, and a shift by one pixel", async ({ stage }) => {
  const [kit, react] = [await stage("kit", 1280), await stage("react", 1280)];
  const tree = part("button", { content: "Save" });
  await react.show(tree);

  await kit.show(
    `${toMarkup(tree)}<div style="position: absolute; top: 300px; width: 1px; height: 1px; background: #e8e8e8"></div>`,
  );
  expect(await differingPixels(kit, react, "self-test dot")).toBe(1);

  await kit.show(String(toMarkup(part("button", { content: "Save", attributes: { style: "margin-left: 1px" } }))));
  expect(await differingPixels(kit, react, "self-test shift")).toBeGreaterThan(50);
});
