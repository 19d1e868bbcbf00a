import { readFileSync } from "node:fs";
import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect, test } from "vitest";

test("every design token that a partial or the kit's rules use is defined by the stylesheet", async () => {
  const stylesheet = readFileSync("dist/styles.css", "utf8");
  const own = stylesheet.slice(stylesheet.indexOf("/* stimulus-polaris */"));
  const markup = (await loadExamples()).map(({ tree }) => toMarkup(tree)).join("");
  const used = new Set([...(own + markup).matchAll(/var\((--p-[\w-]+)\)/g)].map(([, name]) => name));

  expect(used.size).toBeGreaterThan(50);
  expect([...used].filter((name) => !stylesheet.includes(`${name}:`))).toEqual([]);
});

test("the stylesheet holds nothing that only Internet Explorer or the first Edge reads", () => {
  expect(readFileSync("dist/styles.css", "utf8")).not.toMatch(/-ms-(?!clear|reveal)|constant\(/);
});
