import { PAGES } from "./shop.ts";

const KEYS =
  "Tab Tab Tab Shift+Tab Enter Enter Space Escape Escape ArrowDown ArrowDown ArrowUp ArrowLeft ArrowRight End Backspace f";
const TEXTS = ["a", "an", "ol", "11", "0", "-", "<b>&", "June 9, 2025"];

/** The middle of each control that a pointer can reach, by where it is. */
function controls() {
  const found = { layer: [], main: [], frame: [] };
  const selector = "a[href], button, input, textarea, label, tr, [role=option], [role=gridcell], .Polaris-DropZone";
  for (const control of document.querySelectorAll(selector)) {
    const { left, top, width, height } = control.getBoundingClientRect();
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    if (!control.contains(document.elementFromPoint(x, y))) continue;
    // A table would otherwise get nearly every click.
    if (control.closest("tbody:not([popover] *) > tr:nth-child(n + 3)")) continue;
    const place = control.closest(":modal, :popover-open") ? "layer" : control.closest("main") ? "main" : "frame";
    const name = control.ariaLabel || control.textContent.trim() || control.name || control.className;
    found[place].push({ x, y, name: `${control.localName} "${name.replace(/\s+/g, " ").slice(0, 40)}"` });
  }
  return found;
}

/** What a person or the server may do next, each with its weight. A move calls `note` before it acts. */
export function movesFor(shop, pick, note) {
  const { page } = shop;
  const control = async () => {
    const { layer, main, frame } = await page.evaluate(controls);
    const places = [...Array(24).fill(layer), ...Array(12).fill(main), frame];
    return pick(pick(places.filter(({ length }) => length > 0)) ?? [{ x: 1, y: 1, name: "a corner" }]);
  };
  const noted = (verb, value) => (note(`${verb} ${value}`), value);

  async function click() {
    const { x, y, name } = await control();
    note(`click ${name}`);
    await page.mouse.click(x, y);
  }

  /** Most keys do nothing while nothing has focus, and text needs a field. */
  const isFocused = (selector) => page.evaluate((selector) => document.activeElement.matches(selector), selector);
  const press = async () =>
    (await isFocused("body")) ? click() : page.keyboard.press(noted("press", pick(KEYS.split(" "))));
  const type = async () =>
    (await isFocused(":read-write")) ? page.keyboard.insertText(noted("type", pick(TEXTS))) : click();

  async function traverse(direction) {
    const can = direction === "back" ? "canGoBack" : "canGoForward";
    if (await page.evaluate((can) => navigation[can], can)) await shop[noted("go", direction)]();
  }

  async function stream() {
    const id = pick(
      await page
        .locator("main :is(form, turbo-frame, tbody tr, li)[id], main")
        .evaluateAll((parts) =>
          parts
            .filter((part) => !part.closest("[popover], tr:nth-child(n + 3)"))
            .map((part) => part.getAttribute("id")),
        ),
    );
    await shop.replace([id], noted(`stream to #${id}`, pick(["", "morph"])));
  }

  const moves = [
    [16, click],
    [12, press],
    [5, type],
    [2, () => page.setViewportSize({ width: noted("resize to", pick([320, 375, 800, 1280, 1280])), height: 720 })],
    [1, () => page.evaluate((top) => scrollTo({ top, behavior: "instant" }), noted("scroll to", pick([0, 300, 2000])))],
    [2, () => traverse("back")],
    [1, () => traverse("forward")],
    [3, () => (note("morph"), shop.morph())],
    [2, stream],
    [1, () => (note("stream a toast"), shop.streamToast("News"))],
    [1, () => (note("wait"), page.evaluate(() => window.passTime()))],
    [1, () => page.evaluate((path) => window.Turbo.visit(path), noted("visit", pick(PAGES)))],
  ];
  return moves.flatMap(([weight, move]) => Array(weight).fill(move));
}
