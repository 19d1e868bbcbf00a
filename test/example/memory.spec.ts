import { expect, test } from "./shop.ts";

/** As many pages as Turbo keeps, so that most visits show a cached preview first. */
const ROUND = ["/orders", "/orders/1120", "/sales?from=2025-06-24", "/products", "/products/1", "/foods"].concat(
  ["sprinkle", "controller", "react", "vue"].map((way) => `/cart/${way}`),
);

/** Visits each page, waits for its islands, and opens a menu that the next visit has to close. */
async function visitAll(paths) {
  const frame = () => new Promise(requestAnimationFrame);
  for (const path of paths) {
    const loaded = new Promise((resolve) => addEventListener("turbo:load", resolve, { once: true }));
    window.Turbo.visit(path);
    await loaded;
    while (document.querySelector("[data-polaris-island=loading], [data-controller=vue-cart]:not([data-v-app])"))
      await frame();
    (document.querySelector("main [popovertarget]") ?? document.querySelector("main [commandfor]"))?.click();
  }
}

test("200 visits leave listeners, nodes and heap flat", async ({ shop, page, context }) => {
  test.slow();
  const session = await context.newCDPSession(page);
  const measureAfter = async (rounds) => {
    await page.evaluate(visitAll, Array(rounds).fill(ROUND).flat());
    await shop.settle();
    // Turbo's copy of a page may or may not have caught an island, which makes a difference of 200 nodes.
    await page.evaluate(() => window.Turbo.cache.clear());
    // The first collection frees scripts' objects, and the second the nodes that they held.
    for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
    const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
    return { nodes, listeners, heap, held: await page.evaluate(() => window.probe.held()) };
  };

  await shop.open("/cart/form");
  const before = await measureAfter(4);
  const after = await measureAfter(16);

  expect(after.held).toEqual(before.held);
  expect(after.listeners).toBeLessThanOrEqual(before.listeners);
  // The smallest page has hundreds of nodes.
  expect(after.nodes - before.nodes).toBeLessThan(100);
  // Compiled code and the history's entries grow a little. Keeping every page would cost 150 kB a visit.
  expect((after.heap - before.heap) / 160).toBeLessThan(10_000);
});
