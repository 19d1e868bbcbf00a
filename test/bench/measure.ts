const SCRIPT = /^(EvaluateScript|FunctionCall|RunMicrotasks|v8\.(compile|compileModule|evaluateModule))$/;
const LAYOUT = /^(Layout|UpdateLayoutTree)$/;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
export const format = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

/** Loads one side's page in a fresh context, then selects a row and the whole page. Times are in milliseconds. */
export async function measurePage(browser, url, rows) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (wanted) =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted).value;
  const busy = async () => 1000 * (await metric("TaskDuration"));

  /** Waits until the main thread has gone quiet. */
  async function idle() {
    for (let before = -Infinity, now, round = 0; (now = await busy()) - before > 10; before = now) {
      if (++round > 20) throw new Error(`${url} never went idle.`);
      await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 350)));
    }
  }

  async function click(selector, selected) {
    await idle();
    const { x, y, width, height } = await page.evaluate((selector) => {
      const box = [...document.querySelectorAll(selector)].find((box) =>
        box.checkVisibility({ visibilityProperty: true }),
      );
      return box.getBoundingClientRect().toJSON();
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

  await browser.startTracing(page, { categories: ["devtools.timeline", "v8", "v8.execute"] });
  await page.goto(url, { timeout: 0 });
  await page.waitForFunction((rows) => document.querySelector("tbody")?.rows.length === rows, rows, {
    polling: 200,
    timeout: 0,
  });
  await idle();
  const start = await busy();
  const script = scriptTime(JSON.parse(await browser.stopTracing()).traceEvents);
  const shift = await page.evaluate(layoutShift);
  await devtools.send("HeapProfiler.collectGarbage");
  const heap = (await metric("JSHeapUsedSize")) / 1e6;
  const [row, rowCpu] = await click("tbody > :nth-child(3) input", 1);
  const [all, allCpu] = await click(".Polaris-CheckableButton input", rows);
  await page.close();
  return { script, start, heap, shift, row, rowCpu, all, allCpu };
}

/** The processor time that a trace spent in script, without the layout that the script forced. */
function scriptTime(events) {
  const timed = events.filter(({ tdur }) => tdur);
  const scripts = outermost(timed.filter(({ name }) => SCRIPT.test(name)));
  const forced = outermost(timed.filter(({ name }) => LAYOUT.test(name))).filter((layout) =>
    scripts.some((script) => contains(script, layout)),
  );
  const total = (spans) => spans.reduce((sum, { tdur }) => sum + tdur / 1000, 0);
  return total(scripts) - total(forced);
}

const contains = (outer, inner) =>
  outer.tid === inner.tid && outer.tts <= inner.tts && inner.tts < outer.tts + outer.tdur;

function outermost(spans) {
  const kept = [];
  for (const span of spans.sort((a, b) => a.tid - b.tid || a.tts - b.tts || b.tdur - a.tdur)) {
    if (!kept.length || !contains(kept.at(-1), span)) kept.push(span);
  }
  return kept;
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

/** The processor time of one render, taken over several after a warm-up. */
export function measureRender(render, rows) {
  const repeats = Math.ceil(10_000 / rows);
  const renderAll = () => Array.from({ length: repeats }, () => Buffer.byteLength(render(rows)));
  renderAll();
  const before = process.cpuUsage();
  renderAll();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / repeats;
}
