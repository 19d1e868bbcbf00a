/**
 * Where a story is meant to look different from Polaris React, and why. `at` lists the comparisons that differ
 * ("1280", "375", "1280 after steps", "375 after steps"), and `pixels` is the most by which they may. The others
 * must still match, and a listed one that no longer differs fails too.
 */
export const differences = {
  "tabs/Default": {
    at: ["1280 after steps", "375 after steps"],
    pixels: 80,
    reason: "The selected tab's badge has darker text, because Polaris' has a contrast below 4.5 to 1.",
  },
  "tabs/Overflowing": {
    at: ["375"],
    pixels: 3400,
    reason: "The row starts scrolled to the selected tab. React scrolls only when the selection changes.",
  },
  "data_table/StickyHeader": {
    at: ["1280 after steps", "375 after steps"],
    pixels: 800,
    reason:
      "The stuck header is the real row, exactly over its columns and inside the card's bevel. React's copy rounds each column's width and covers the bevel.",
  },
};
