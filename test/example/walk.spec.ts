/** A seeded random walk. `WALK_SEEDS=1,2,3 WALK_STEPS=200 npx playwright test walk` takes a longer one. */
import { faults, watchFocus } from "./invariants.ts";
import { movesFor } from "./moves.ts";
import { expect, test } from "./shop.ts";

const SEEDS = (process.env.WALK_SEEDS ?? "1").split(",").map(Number);
const STEPS = Number(process.env.WALK_STEPS ?? 20);
const STARTS = ["/orders", "/orders/1120", "/sales", "/products/1", "/foods", "/cart/react"];

/** Park and Miller's generator. Its first numbers are small for a small seed. */
function picker(seed) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let count = 0; count < 5; count++) next();
  return (items) => items[Math.floor(next() * items.length)];
}

/** Long timers, such as a toast's, run only when the walk waits, so that a seed gives the same walk on any machine. */
function holdTime() {
  const { setTimeout, clearTimeout } = window;
  const held = new Map();
  window.setTimeout = (callback, delay, ...args) => {
    if (!(delay > 450)) return setTimeout(callback, delay, ...args);
    const id = setTimeout(() => {}, delay);
    held.set(id, callback);
    return id;
  };
  window.clearTimeout = (id) => (held.delete(id), clearTimeout(id));
  window.passTime = () => [...held].forEach(([id, callback]) => held.delete(id) && callback());
}

for (const seed of SEEDS) {
  for (const [index, start] of STARTS.entries()) {
    test(`walk ${seed} from ${start}`, async ({ shop, page }) => {
      test.setTimeout(60_000 + STEPS * 3000);
      const [pick, trail] = [picker(seed * STARTS.length + index), []];
      const moves = movesFor(shop, pick, (move) => trail.push(`${page.url().replace(shop.origin, "")}: ${move}`));
      page.on("filechooser", (chooser) => chooser.setFiles("docs/images/orders.png"));
      page.on("response", (response) => response.status() >= 500 && shop.errors.push(`500 from ${response.url()}`));
      for (const script of [holdTime, watchFocus]) await page.addInitScript(script);
      await shop.open(start);

      try {
        for (let step = 0; step < STEPS; step++) {
          await pick(moves)();
          await shop.settle();
          expect([...shop.errors, ...(await page.evaluate(faults))]).toEqual([]);
        }
      } catch (error) {
        throw new Error(`After these ${trail.length} steps:\n${trail.join("\n")}`, { cause: error });
      }
    });
  }
}

test("the walk notices each kind of fault", async ({ shop, page }) => {
  await shop.open("/orders");
  await page.evaluate(() => {
    document.documentElement.style.overflow = "hidden";
    document.body.appendChild(document.createElement("dialog")).open = true;
    document.querySelector("h1").id = "orders";
    document.querySelector("tbody input").checked = true;
    document.querySelector(".Polaris-TopBar-Menu__Activator").ariaExpanded = "true";
  });
  expect((await page.evaluate(faults)).map((fault) => fault.split(": <")[0])).toEqual([
    "open but not modal",
    "wrong scroll lock",
    "duplicate id",
    "aria-expanded is wrong",
    ".Polaris-IndexTable__TableRow--selected disagrees with :has(:checked)",
  ]);
});
