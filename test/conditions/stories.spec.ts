/** Takes every story, as it starts and after its steps, through each condition in each look. */
import { loadExamples } from "../../stories/support/examples.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { expect } from "../support/app.ts";
import { perform, settle, targetOf } from "../support/steps.ts";
import { CONDITIONS, PLAIN } from "./conditions.ts";
import { LOOKS, test } from "./stage.ts";

const stories = (await loadExamples()).map((story) => ({
  ...story,
  markup: `<div data-story="${story.id}">${toMarkup(story.tree)}</div>`,
}));
const coversPage = ({ markup }) => /class="Polaris-Frame[ "]|-(active|open)-value="true"|data-message=/.test(markup);

// Stories share a page, because most of the time goes into waiting for frames.
const shared = stories.filter((story) => !coversPage(story));
while (shared.length > 0) {
  const group = shared.splice(0, 30);
  const names = new Set(group.map(({ id }) => id.split("/")[0]));
  test(`conditions ${[...names].join(" ")}, from ${group[0].id}`, ({ devices }) => check(devices, group));
}

for (const story of stories) {
  if (coversPage(story)) test(`conditions ${story.id}`, ({ devices }) => check(devices, [story]));
  if (story.steps) test(`conditions ${story.id} in use`, ({ devices }) => check(devices, [story], story.steps));
}

async function check(devices, group, steps = []) {
  const texts = group.flatMap(({ tree }) => stringsOf(tree));
  const faults = new Set();

  await Promise.all(
    Object.entries(devices).map(async ([device, stage]) => {
      const conditions = Object.entries(CONDITIONS[device]).filter(([name]) => name.match(process.env.CONDITION));
      if (conditions.length === 0) return;
      await stage.run("set", { ...PLAIN, class: "" });
      await stage.draw(group.map(({ markup }) => markup).join(""));
      await (device === "phone" ? performByTouch : perform)(stage.page, steps);
      await stage.run("freeze", true);
      await stage.page.mouse.move(1, 1);

      // A change of look restyles every element, so each condition starts in the look that the last one ended in.
      const looks = LOOKS.map(({ name }) => name);
      for (const [condition, apply] of conditions) {
        const inLooks = async (find) => {
          for (const name of looks)
            for (const fault of await find({ ...PLAIN, class: name }))
              faults.add(`${condition}${name && ` in ${name}`}, ${fault}`);
          looks.reverse();
        };
        await apply(stage, inLooks, texts);
      }
    }),
  );
  expect(faults.size, [...faults].map((fault) => `\n- ${fault}`).join("")).toBe(0);
}

/** A finger taps where a mouse clicks, and cannot hover. */
async function performByTouch(page, steps) {
  for (const step of steps) {
    if (step.click)
      await targetOf(page, step)
        .tap()
        .then(() => settle(page));
    else if (!step.hover) await perform(page, [step]);
  }
}

function stringsOf(value) {
  if (typeof value === "string") return [value.trim()];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsOf) : [];
}
