/** Runs in the page. Each check gives a line for each fault in the stories that are drawn. */
import { all, boxOf, CONTROLS, fault, isSeen, LAYERS, obstacle, seen, textNodes } from "./boxes.ts";

const OVERLAYS = ".Polaris-PositionedOverlay:popover-open";
const nearest = (offsets) => Math.min(...offsets.map(Math.abs));
let before = new Map();
let misses = new Map();

/** Notes where everything is, for the checks that compare. */
export function remember() {
  before = new Map(seen().map((element) => [element, boxOf(element)]));
  misses = new Map(all(OVERLAYS).map((overlay) => [overlay, missOf(overlay)]));
}

/** Every box is where a mirror would show it, unless it is in a part that keeps its direction. */
export function mirrored() {
  const shifts = new Map();
  const keepsSide = (element) => element.closest(".Polaris-DataTable__Navigation > button");
  for (const [element, { right }] of before)
    if (isSeen(element) && !keepsSide(element) && getComputedStyle(element.parentElement).direction === "rtl")
      shifts.set(element, boxOf(element).left - (innerWidth - right));

  return [...shifts].flatMap(([element, shift]) => {
    let parent = element.parentElement;
    while (parent && !shifts.has(parent)) parent = parent.parentElement;
    const isOff = Math.abs(shift) > 2 && Math.abs(shift - (shifts.get(parent) ?? 0)) > 2;
    return isOff ? fault(element, `is ${Math.round(shift)} px from its mirror image`) : [];
  });
}

/** Each overlay lines up with what opened it as well as it did, and each layer is in the window and on top. */
export function placed(scale) {
  const strays = all(OVERLAYS).filter((overlay) => {
    const [now, then, { left, right }] = [missOf(overlay), misses.get(overlay), boxOf(overlay)];
    const isAtSide = left < 1 || right > innerWidth - 1;
    const isAligned =
      nearest(now.across) <= nearest(then.across) * scale + 3 ||
      nearest(now.across.map((offset, edge) => offset - then.across[edge] * scale)) <= 3;
    return now.down > then.down * scale + 12 || !(isAtSide || then.isAtSide || isAligned);
  });
  const outside = all(LAYERS).filter((layer) => {
    const { left, right, top, bottom } = boxOf(layer);
    return isSeen(layer) && (left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1);
  });
  return [
    ...strays.map((overlay) => fault(overlay, "is away from its activator")),
    ...outside.map((layer) => fault(layer, "leaves the window")),
  ];
}

function missOf(overlay) {
  const ids = [overlay, ...all("[id]", overlay)].map(({ id }) => id);
  const names = (control) =>
    ["aria-controls", "aria-describedby"].flatMap((name) => control.getAttribute(name)?.split(" "));
  const opener = seen("[aria-controls], [aria-describedby]").find(
    (control) => !overlay.contains(control) && names(control).some((id) => id && ids.includes(id)),
  );
  const parent = overlay.parentElement;
  const [box, anchor] = [
    boxOf(overlay),
    boxOf(opener ?? parent.querySelector("[role=tab][aria-selected=true]") ?? parent),
  ];
  const [left, right] = [box.left - anchor.left, box.right - anchor.right];
  return {
    across: [left, right, (left + right) / 2],
    down: nearest([box.top - anchor.bottom, box.bottom - anchor.top, box.top - anchor.top, box.bottom - anchor.bottom]),
    isAtSide: box.left < 1 || box.right > innerWidth - 1,
  };
}

/** The page does not scroll sideways, and all text and every control can be brought into view. */
export function fits() {
  const faults = [
    ...seen(CONTROLS).map((control) => [control, obstacle(control.parentElement, boxOf(control))]),
    ...textObstacles(textNodes()),
  ].flatMap(([element, problem]) => (problem ? fault(element, problem) : []));

  const { scrollWidth, clientWidth } = document.documentElement;
  if (faults.length > 0 || scrollWidth <= clientWidth) return faults;
  const widest = all("[data-story]").reduce((a, b) => (b.scrollWidth > a.scrollWidth ? b : a));
  return [`${widest.dataset.story}: the page scrolls sideways by ${scrollWidth - clientWidth} px`];
}

function textObstacles(nodes) {
  const range = new Range();
  return nodes
    .filter((node) => isSeen(node.parentElement))
    .map((node) => (range.selectNode(node), [node.parentElement, obstacle(node.parentElement, boxOf(range))]));
}

/** All of a table's text is on the paper. Buttons without words, scroll bars and passing overlays are not. */
export function printed() {
  const cells = textNodes().filter((node) => node.parentElement.closest("td, th"));
  const isWordless = (button) => !textNodes(button).some((node) => isSeen(node.parentElement));
  const forScreens = [
    ...seen("button:not([role=switch]), a.Polaris-Button").filter(
      (button) => isWordless(button) && !button.querySelector("img"),
    ),
    ...seen("[role=tooltip], [popover] [role=menu], .Polaris-Frame-Toast, [class*=ScrollBar], .Polaris-DataTable__Pip"),
  ];
  return [
    ...textObstacles(cells).flatMap(([element, problem]) => (problem ? fault(element, problem) : [])),
    ...forScreens.map((element) => fault(element, "is printed")),
  ];
}

/** No control waits for a pointer to rest on something. */
export function needsNoHover() {
  const rulesOf = ({ cssRules = [] }) =>
    [...cssRules].flatMap((rule) =>
      rule.media && !matchMedia(rule.media.mediaText).matches ? [] : [rule, ...rulesOf(rule)],
    );
  const reveals = ({ style }) => style.opacity === "1" || style.visibility === "visible" || style.clip;
  needsNoHover.selector ??= [...document.styleSheets]
    .flatMap(rulesOf)
    .filter((rule) => rule.selectorText?.includes(":hover") && reveals(rule))
    .map(({ selectorText }) => selectorText.replaceAll(":hover", ":is(*)"))
    .join();
  return all(`[data-story] :is(${needsNoHover.selector})`)
    .filter((part) => part.checkVisibility() && (part.matches(CONTROLS) || part.querySelector(CONTROLS)))
    .filter((part) => !isSeen(part) || /rect\((0|1)px, (0|1)px/.test(getComputedStyle(part).clip))
    .map((part) => fault(part, "shows only on hover"));
}
