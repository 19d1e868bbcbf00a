/** Runs in the page: what is shown, where, and what to call it. */
export const CONTROLS = "a[href], button, input, select, textarea, summary";
export const LAYERS = ":popover-open, :modal";

export const all = (selector, root = document) => [...root.querySelectorAll(selector)];
export const boxOf = (element) => element.getBoundingClientRect();

export function isSeen(element) {
  if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return false;
  const { width, height } = boxOf(element);
  return width > 2 && height > 2 && !element.closest("svg *, .Polaris-Text--visuallyHidden");
}

export const seen = (selector = "*") => all(`[data-story] :is(${selector})`).filter(isSeen);

export function textNodes(root = document.querySelector("main")) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
  return nodes.filter((node) => !node.parentElement.closest("svg, style, script, select, textarea"));
}

/** The nearest classes that tell a reader which part this is. */
export function nameOf(element) {
  const names = [];
  for (let part = element; part && !part.matches("[data-story]") && names.length < 3; part = part.parentElement)
    if (part.classList[0] || part === element)
      names.unshift(part.classList[0]?.replace("Polaris-", "") ?? part.localName);
  return names.join(" ");
}

export function fault(element, problem) {
  return `${element.closest("[data-story]").dataset.story}: ${nameOf(element)} ${problem}`;
}

/** Why a person cannot bring all of a box inside `element` into view, if they cannot. */
export function obstacle(element, { left, right, top, bottom }) {
  for (let parent = element; parent !== document.body; parent = parent.parentElement) {
    const style = getComputedStyle(parent);
    const clips = style.overflowX !== "visible" && !["inline", "contents"].includes(style.display);
    if (clips) {
      const edge = boxOf(parent);
      if (edge.width <= 2 || edge.height <= 2 || style.clip !== "auto") return undefined;
      const shortens = style.textOverflow === "ellipsis" || style.webkitLineClamp !== "none";
      const scrolls = (overflow) => /auto|scroll/.test(overflow) && !matchMedia("print").matches;
      if (shortens || scrolls(style.overflowX))
        [left, right] = [Math.max(left, edge.left), Math.min(right, edge.right)];
      if (shortens || scrolls(style.overflowY))
        [top, bottom] = [Math.max(top, edge.top), Math.min(bottom, edge.bottom)];
      // A line's box is taller than its letters.
      const isCut = left < edge.left - 2 || right > edge.right + 2 || top < edge.top - 4 || bottom > edge.bottom + 4;
      if (isCut) return `is cut off by ${nameOf(parent).split(" ").at(-1)}`;
    }
    if (style.position === "fixed" || parent.matches(LAYERS)) break;
  }
  if (left + scrollX < -1 || right + scrollX > document.documentElement.clientWidth + 1) return "is off screen";
}
