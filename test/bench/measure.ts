import { setTimeout as pause } from "node:timers/promises";
import { CATEGORIES, scriptTime } from "./trace.ts";

/** A slow phone: its network as DevTools takes it, and how many times slower its processor is. */
const PHONE = { latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8, offline: false };
const SLOWDOWN = 4;
const DESKTOP = { width: 1280, height: 720 };

/** Reads the processor time of a page's main thread. It counts every task: parsing, script, style, layout and paint. */
export async function mainThread(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (wanted) =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted).value;
  const busy = async () => 1000 * (await metric("TaskDuration"));

  /** The work so far, once the thread has gone quiet. */
  async function idle() {
    for (let before = -Infinity, round = 0; round < 100; round++) {
      const now = await busy();
      if (now - before < 5) return now;
      before = now;
      await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 150)));
    }
    throw new Error(`${page.url()} never went idle.`);
  }
  return { devtools, metric, busy, idle };
}

/** Loads a page in a fresh context. If it `selects`, a row and then the whole page are selected. Times are in ms. */
export async function measurePage(browser, url, { rows, selects, traces, hasScript }) {
  const page = await browser.newPage({ viewport: DESKTOP });
  page.setDefaultTimeout(0);
  const { devtools, metric, busy, idle } = await mainThread(page);

  async function click(selector, selected) {
    const { x, y, width, height } = await page.evaluate((selector) => {
      const boxes = [...document.querySelectorAll(selector)];
      return boxes
        .find((box) => box.checkVisibility({ visibilityProperty: true }))
        .getBoundingClientRect()
        .toJSON();
    }, selector);
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await idle();
    await page.evaluate(timeNextClick);
    const before = await busy();
    await page.mouse.up();
    const painted = await page.evaluate(() => window.painted);
    const cpu = (await busy()) - before;
    if (painted.selected !== selected)
      throw new Error(`${url} painted ${painted.selected} selected rows, not ${selected}.`);
    return [painted.after, cpu];
  }

  if (traces) await browser.startTracing(page, { categories: CATEGORIES });
  await page.goto(url);
  await waitForRows(page, rows);
  const result = { start: await idle() };
  if (traces) result.script = scriptTime(JSON.parse(await browser.stopTracing()).traceEvents);
  result.shift = await page.evaluate(layoutShift);
  await devtools.send("HeapProfiler.collectGarbage");
  result.heap = (await metric("JSHeapUsedSize")) / 1e6;
  if (selects && hasScript) {
    [result.row, result.rowCpu] = await click("tbody > :nth-child(3) input", 1);
    await idle();
    [result.all, result.allCpu] = await click(".Polaris-CheckableButton input", rows);
  }
  await page.close();
  return result;
}

/** The times of the largest contentful paint and of painted, working controls on a slow phone, with an empty cache. */
export async function measurePaint(browser, url, { rows, hasScript }) {
  const page = await browser.newPage({ viewport: { width: 412, height: 823 }, isMobile: true, hasTouch: true });
  const { devtools, idle } = await mainThread(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", PHONE);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.goto(url);
  await waitForRows(page, rows);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await idle();
  const paint = await page.evaluate(largestPaint);
  // Modules run before this event, and Stimulus connects in it or just before. React renders later, and then paints.
  const ready = await page.evaluate(() => performance.getEntriesByType("navigation")[0].domContentLoadedEventEnd);
  await page.close();
  return { paint, ...(hasScript && { live: Math.max(paint, ready) }) };
}

/** Playwright's own way to wait would put a large script in the page, which would count as work and as heap. */
async function waitForRows(page, rows) {
  for (let round = 0; round < 3000; round++) {
    if (await page.evaluate((rows) => document.querySelector("tbody")?.rows.length === rows, rows)) return;
    await pause(100);
  }
  throw new Error(`${page.url()} never showed ${rows} rows.`);
}

/** Runs in the page. A task queued from an animation frame runs once that frame is painted. */
function timeNextClick() {
  window.painted = (async () => {
    const { timeStamp } = await new Promise((resolve) =>
      addEventListener("pointerup", resolve, { once: true, capture: true }),
    );
    await new Promise(requestAnimationFrame);
    const selected = document.getElementsByClassName("Polaris-IndexTable__TableRow--selected").length;
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    return { after: performance.now() - timeStamp, selected };
  })();
}

/** Runs in the page. */
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

/** Runs in the page. */
function largestPaint() {
  return new Promise((resolve) => {
    const observer = new PerformanceObserver((list) => resolve(list.getEntries().at(-1).startTime));
    observer.observe({ type: "largest-contentful-paint", buffered: true });
  });
}

/** The processor time of one call, taken over several. */
export function processorTime(call, repeats) {
  const before = process.cpuUsage();
  for (let round = 0; round < repeats; round++) call();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / repeats;
}
