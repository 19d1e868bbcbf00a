/** Where the suite puts no long word, because none would break there. docs/conditions.md tells users. */
export const UNBROKEN = [
  // Units, and labels that share one line with a field, a title or each other.
  ".Polaris-TextField__Prefix",
  ".Polaris-TextField__Suffix",
  ".Polaris-RangeSlider [class*=fix]",
  ".Polaris-Select",
  ".Polaris-Connected__Item > .Polaris-Button",
  ".Polaris-Labelled__Action",
  ".Polaris-Page-Header__RightAlign",
  ".Polaris-Frame-ContextualSaveBar__ActionContainer",
  ".Polaris-ResourcePicker__Control > button",
  ".Polaris-ResourceList__AlternateToolWrapper",
  ".Polaris-LegacyFilters-ConnectedFilterControl__AuxiliaryContainer",
  ".Polaris-BulkActions",
  ".Polaris-RowActions",
  ".Polaris-TopBar-Menu__Activator",
  ".Polaris-TopBar__LogoContainer",
  ".Polaris-Filters__FiltersWrapper .Polaris-InlineStack > .Polaris-Button",
  ".Polaris-LegacyTabs__Tab",
  ".Polaris-LegacyTabs__DisclosureActivator",
  ".Polaris-ButtonGroup--variantSegmented",
  ".Polaris-ButtonGroup--noWrap",
  ".Polaris-ButtonGroup--fullWidth",
  // Layouts that were told to keep to one line.
  ".Polaris-LegacyStack--noWrap",
  ".Polaris-LegacyStack--distributionFillEvenly",
  // A story's plain HTML.
  "button:not([class])",
].join();

/** Stories in which a long word still sticks out at 320 px, mostly from a box that takes its content's width. */
export const TOO_WIDE = [
  "action_list/RichItems",
  "block_stack/Aligned",
  "block_stack/Group",
  "bulk_actions/EveryPage",
  "collapsible/Sideways",
  "drop_zone/OwnContent",
  "drop_zone/WithLimits",
  "home_page/Default",
  "inline_grid/Columns",
  "inline_stack/Aligned",
  "legacy_card/Default",
  "legacy_card/Sections",
  "legacy_filters/WithoutTags",
  "metrics/Default",
  "react_dropzone/Dragging",
  "react_dropzone/OneImage",
  "row_actions/WithoutScript",
  "skeleton_page/Widths",
  "top_bar/Menu",
];

/** The starts of other faults that are known and not yet fixed. */
export const KNOWN = ["transformed and contained in p-theme-next, page/RollingUp:"];
