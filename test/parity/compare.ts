import { mkdirSync, writeFileSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";

/**
 * Counts the pixels in which the kit's and React's stages differ, leaving out anti-aliasing and colours that
 * are within rounding (2 of 255). If any do, both pictures and the difference go to test-results/browser/parity/.
 */
export async function differingPixels(kit, react, name) {
  const shots = await Promise.all([kit.screenshot(), react.screenshot()]);
  if (shots[0].equals(shots[1])) return 0;

  const images = shots.map((shot) => PNG.sync.read(shot));
  const [width, height] = ["width", "height"].map((side) => Math.max(...images.map((image) => image[side])));
  const [ours, theirs, difference] = [...images, undefined].map((image) => {
    const padded = new PNG({ width, height });
    if (image) PNG.bitblt(image, padded, 0, 0, image.width, image.height, 0, 0);
    return padded;
  });
  const count = pixelmatch(ours.data, theirs.data, difference.data, width, height, { threshold: 0.01 });

  if (count > 0) {
    mkdirSync("test-results/browser/parity", { recursive: true });
    const save = (kind, png) =>
      writeFileSync(`test-results/browser/parity/${name.replace(/\W+/g, "-")}.${kind}.png`, png);
    save("kit", shots[0]);
    save("react", shots[1]);
    save("difference", PNG.sync.write(difference));
  }
  return count;
}
