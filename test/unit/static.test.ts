import { render } from "stimulus-polaris/partials";
import { expect, test } from "vitest";
import { manifest } from "../../server/manifest.ts";
import { alternatives } from "../../server/schema.ts";
import { partsOf } from "../../stories/support/tree.ts";
import { combinations, combinedPartials } from "../support/combinations.ts";

test("a wrong icon name suggests the nearest", () => {
  expect(() => render("icon", { source: "PlusCirlceIcon" })).toThrow(/PlusCirlceIcon.*PlusCircleIcon/);
  expect(() => render("button", { icon: "Delete" })).toThrow(/DeleteIcon/);
});

test.each([
  [0, undefined, "Play video"],
  [1, "0:01", "Play video of length 1 second"],
  [122, "2:02", "Play video of length 2 minutes and 2 seconds"],
  [3600, "1:00:00", "Play video of length 1 hour"],
  [7261, "2:01:01", "Play video of length 2 hours, 1 minute, and 1 second"],
])("a video of %d seconds shows %s", (video_length, time, label) => {
  const markup = String(render("video_thumbnail", { thumbnail_url: "/still.png", video_length }));
  expect(/>([\d:]+)</.exec(markup)?.[1]).toBe(time);
  expect(markup).toContain(`aria-label="${label}${time ? `, ${time}` : ""}"`);
});

test("a setting toggle's button is a switch that says whether it is on", () => {
  const toggle = (enabled) => String(render("setting_toggle", { enabled, action: { content: "Change" } }));
  expect(toggle(true)).toMatch(/role="switch"\s+aria-checked="true"/);
  expect(toggle(undefined)).toMatch(/role="switch"\s+aria-checked="false"/);
});

test.each(combinedPartials)("the random combinations of %s reach every enum value", (partial) => {
  const used = partsOf(combinations(partial)).filter(({ $part }) => $part === partial);
  const missed = Object.entries(manifest.types[partial].fields).flatMap(([name, { type }]) =>
    alternatives(type, manifest.types)
      .flatMap(({ values = [] }) => values)
      .filter((value) => !used.some(({ options }) => options[name] === value))
      .map((value) => `${name}=${value}`),
  );
  expect(missed).toEqual([]);
});
