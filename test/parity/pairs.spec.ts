/**
 * Each component with every pair of its options, against Polaris React. SEED chooses other values and companions.
 * The static components have combinations.spec.ts instead, which varies all of their options at once.
 */
import { manifest } from "../../server/manifest.ts";
import { loadExamples } from "../../stories/support/examples.ts";
import { element, partsOf, toMarkup } from "../../stories/support/tree.ts";
import { expect } from "../support/app.ts";
import { combinedPartials, sheetOf } from "../support/combinations.ts";
import { pairs } from "../support/pairs.ts";
import { test, WIDTHS } from "../support/stage.ts";
import { withoutReact } from "../unit/omissions.ts";
import { differingCells, differingPixels } from "./compare.ts";
import { leftOut, samples } from "./pair-differences.ts";

const examples = await loadExamples();
const partials = Object.keys(manifest.partials).filter(
  (name) => !manifest.partials[name].internal && !withoutReact[name] && !combinedPartials.includes(name),
);
/** Chromium rounds a few pixels of a curve to another shade where the two sides use other layers. */
const ROUNDING = 6;
/** A loading list's overlay puts all four corners of its card on another layer. */
const roundingOf = (partial) => (partial === "resource_list" ? 40 : ROUNDING);

const uses = (partial) => (example) => partsOf(example.tree).some(({ $part }) => $part === partial);
const pageOf = (partial) =>
  examples.find((example) => example.partial === partial) ??
  examples.find((example) => example.parts?.includes(partial) && uses(partial)(example)) ??
  examples.find(uses(partial));
const describe = ({ options }) =>
  JSON.stringify(options, (_, value) => value?.$part ?? value?.$element ?? (value?.length > 40 ? "…" : value));

/** Radio buttons of one name would be one group across the whole sheet. */
const apart = ({ tree }) => (/^(?![^]*<form)[^]*type="radio"/.test(toMarkup(tree)) ? element("form", {}, tree) : tree);

for (const partial of partials) {
  test(`pairs of ${partial}`, async ({ stage }) => {
    const { tree, frameHeight } = pageOf(partial);
    const isLeftOut = (options) => leftOut[partial]?.some(({ when }) => when(options));
    const variants = pairs(partial, tree, examples, { isLeftOut, samples: samples[partial] });
    const wrong = [];

    // The variants take the widths in turn.
    for (const [turn, width] of WIDTHS.entries()) {
      const sides = [await stage("kit", width), await stage("react", width)];
      const own = variants.filter((_, index) => index % WIDTHS.length === turn);
      // What covers the page, or opens over it, needs a page of its own.
      const alone = own.filter(({ options }) => frameHeight || options.active);
      const together = own.filter((variant) => !alone.includes(variant));
      if (together.length > 0) {
        await Promise.all(sides.map((side) => side.show(sheetOf(together.map(apart)))));
        const cells = await differingCells(
          ...sides,
          "main > :first-child > div",
          `pairs ${partial} ${width}`,
          roundingOf(partial),
        );
        wrong.push(
          ...cells.map(({ index, pixels }) => `${width}-${index}, ${pixels} px: ${describe(together[index])}`),
        );
      }
      for (const [index, variant] of alone.entries()) {
        await Promise.all(sides.map((side) => side.show(variant.tree)));
        const pixels = await differingPixels(...sides, `pairs ${partial} ${width} alone ${index}`);
        if (pixels > ROUNDING) wrong.push(`${width}-alone-${index}, ${pixels} px: ${describe(variant)}`);
      }
    }
    expect(wrong).toEqual([]);
  });
}

test("whatever the pairs leave out is a difference on the component's page, or has another reason", () => {
  const unexplained = Object.entries(leftOut).flatMap(([partial, rules]) =>
    rules
      .filter(({ words }) => words && !pageOf(partial).differences?.some((text) => text.includes(words)))
      .map(({ words }) => `${partial}: ${words}`),
  );
  expect(unexplained).toEqual([]);
});
