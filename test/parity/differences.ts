/** The same shapes on other layers, where Chromium rounds a few pixels of a curve to another shade, or does not. */
const rounding = (pixels, reason, ...at) => ({ at, pixels, reason, mayMatch: true });
const NO_LAYERS = "The kit's checkboxes make fewer layers than React's, for speed.";
const NO_SWITCH = "Polaris React has no switch. Its checkbox is narrower.";
const TOP_LAYER = "A dialog is drawn in the top layer, and React's in a portal.";

/**
 * Where a story is meant to look different from Polaris React, and why. `at` lists the comparisons that differ
 * ("1280", "375", "1280 after steps", "375 after steps"), and `pixels` is the most by which they may. The others
 * must still match, and a listed one that no longer differs fails too, unless it is only rounding.
 */
export const differences = {
  "switch/Default": {
    at: ["1280", "375", "1280 after steps", "375 after steps"],
    pixels: 2000,
    reason: NO_SWITCH,
  },
  "switch/States": { at: ["1280", "375"], pixels: 14000, reason: NO_SWITCH },
  "drop_zone/AttachedFiles": {
    at: ["1280", "375"],
    pixels: 135_000,
    reason: "The list of attached files makes the card taller. React has no such list.",
  },
  "react_select/Default": {
    at: ["1280 after steps", "375 after steps"],
    pixels: 36000,
    reason:
      "Polaris has no react-select. Closed, it matches Select, whose menu is the browser's own and not in the page.",
  },
  "react_select/Multiple": {
    at: ["1280", "375", "1280 after steps", "375 after steps"],
    pixels: 68000,
    reason: "Polaris has no react-select, and its Select cannot show several choices or a menu in the page.",
  },
  "color_picker/Disabled": {
    at: ["1280", "375"],
    pixels: 29000,
    reason: "It is dimmed. React's cannot be disabled.",
  },
  "text_field/Multiline": {
    at: ["1280 after steps", "375 after steps"],
    pixels: 8500,
    reason: "The field fits its text. React's is too short, by 2 px or on a small screen by 18, and scrolls the text.",
  },
  "frame/RibbonOffsetAndSidebar": {
    at: ["1280"],
    pixels: 5000,
    reason: "The top bar fits beside the offset. React's stays as wide as the window, which pushes its menus out.",
  },
  "navigation/ContextControl": {
    at: ["375"],
    pixels: 30000,
    reason: "The context control shows on small screens. React renders it only on wide ones, where its CSS hides it.",
  },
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
  "index_table/CondensedWithSort": {
    at: ["1280", "375"],
    pixels: 73000,
    reason: "The sort control stands above the first row. Polaris React lays it over that row.",
  },
  "index_table/EveryPage": {
    at: ["375 after steps"],
    pixels: 12500,
    reason: "When the count grows, actions move to the menu. Polaris React wraps them, and covers the first row.",
  },
  "index_table/Groups": rounding(6, NO_LAYERS, "1280", "1280 after steps"),
  "resource_list/BulkActions": rounding(3, NO_LAYERS, "1280"),
  "resource_list/Loading": rounding(3, NO_LAYERS, "1280"),
  "bulk_actions/Default": rounding(5, NO_LAYERS, "1280", "1280 after steps"),
  "bulk_actions/EveryPage": rounding(5, NO_LAYERS, "1280"),
  "contextual_save_bar/AfterAFailedSave": rounding(2, TOP_LAYER, "1280 after steps"),
  "legacy_filters/Default": rounding(2, TOP_LAYER, "1280 after steps"),
  "legacy_filters/Sheet": rounding(2, TOP_LAYER, "1280 after steps"),
  "tabs/NamingAView": rounding(2, TOP_LAYER, "1280 after steps"),
};
