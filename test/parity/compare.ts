import { mkdirSync, writeFileSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";

const FOLDER = "test-results/browser/parity";

/**
 * Counts the pixels in which the kit's and React's stages differ, leaving out anti-aliasing and colours that
 * are within rounding (2 of 255). If any do, both pictures and the difference go to `FOLDER`.
 */
export async function differingPixels(kit, react, name) {
  const shots = await Promise.all([kit.screenshot(), react.screenshot()]);
  return shots[0].equals(shots[1]) ? 0 : count(...shots.map((shot) => PNG.sync.read(shot)), name);
}

/** The same for each element that `selector` finds, wherever each side has it. Gives those that differ by over `most`. */
export async function differingCells(kit, react, selector, name, most) {
  const shots = await Promise.all([kit.screenshot(), react.screenshot()]);
  if (shots[0].equals(shots[1])) return [];

  const [ours, theirs] = await Promise.all(
    [kit, react].map(async ({ page }, side) => {
      const boxes = await page
        .locator(selector)
        .evaluateAll((cells) =>
          cells
            .map((cell) => cell.getBoundingClientRect())
            .map(({ width, height, x, y }) => [width, height, x + scrollX, y + scrollY].map(Math.round)),
        );
      const image = PNG.sync.read(shots[side]);
      return boxes.map((box) => crop(image, ...box));
    }),
  );
  return ours
    .map((cell, index) => ({ index, pixels: count(cell, theirs[index], `${name} ${index}`) }))
    .filter(({ pixels }) => pixels > most);
}

function count(kit, react, name) {
  if (kit.data.equals(react.data)) return 0;
  const [width, height] = ["width", "height"].map((side) => Math.max(kit[side], react[side]));
  const images = {
    kit: crop(kit, width, height),
    react: crop(react, width, height),
    difference: new PNG({ width, height }),
  };
  const pixels = pixelmatch(...Object.values(images).map(({ data }) => data), width, height, { threshold: 0.01 });
  if (pixels === 0) return 0;

  mkdirSync(FOLDER, { recursive: true });
  for (const [kind, image] of Object.entries(images))
    writeFileSync(
      `${FOLDER}/${name.replace(/\W+/g, "-")}.${kind}.png`,
      PNG.sync.write(image, { filterType: 1, deflateLevel: 1 }),
    );
  return pixels;
}

/** A part of a picture, which is empty where it reaches past the edge. */
function crop(image, width, height, left = 0, top = 0) {
  const part = new PNG({ width, height });
  const [across, down] = [Math.min(width, image.width - left), Math.min(height, image.height - top)];
  if (across > 0 && down > 0) PNG.bitblt(image, part, left, top, across, down, 0, 0);
  return part;
}
