import { picture, placeholder } from "../../stories/support/samples.ts";
import { element, part } from "../../stories/support/tree.ts";

export const ZERO = "(zero)";

const blocks = [placeholder("One"), placeholder("Two", "height: 48px"), placeholder("The third one")];
const children = [blocks, blocks.slice(0, 1)];
const buttons = [
  part("button", { content: "Cancel" }),
  part("button", { content: "More", variant: "plain" }),
  part("button", { content: "Save", variant: "primary" }),
];
const titles = [
  "Orders",
  ZERO,
  "",
  "A long title that needs a second line in a narrow card on a phone",
  part("badge", { content: "Own markup" }),
];
const sections = [
  part("legacy_card_section", { content: "One" }),
  part("legacy_card_section", { content: "Two", subdued: true }),
];
const inside = (name, options) => (content) => part(name, { ...options, content });

/**
 * The partials that get random combinations. Values follow from an option's type unless they are listed here by its
 * path; an empty list leaves the option out. `within` gives a partial its surroundings.
 */
export const samples = {
  account_connection: {},
  avatar: {
    initials: ["A", "WWW", "", ZERO, "李明"],
    name: ["Ada Obi", "Bo Lind", "Cy Tran", "", ZERO, "Éva 😀", "Di Ruiz", "Flo"],
  },
  badge: {},
  badge_pip: {},
  bleed: { content: children },
  block_stack: { content: children },
  box: { content: ["Box", ZERO, ""], opacity: ["0.5", "1", ZERO], z_index: ["1", ZERO], min_height: ["40px", ZERO] },
  breadcrumbs: { "back_action.disabled": [] },
  button: {},
  button_group: { content: [buttons, buttons.slice(0, 1)] },
  callout_card: {},
  card: {},
  description_list: {},
  divider: {},
  empty_search_result: {},
  empty_state: {},
  exception_list: {},
  footer_help: {},
  form_layout: { content: [...children, "Text", [...blocks, part("form_layout_group", { content: blocks })]] },
  form_layout_group: { content: children },
  fullscreen_bar: { back_action: [{}, { url: "#back" }] },
  grid: {
    content: [["a", "b"].map((area) => part("grid_cell", { area, content: placeholder(area) })), blocks],
    gap: [{ xs: "2px" }, { xs: ZERO, lg: "2rem" }, { md: "1px" }],
    areas: [{ xs: ["a b"] }, { xs: ["a a", "b b"], lg: ["b a a"] }],
  },
  grid_cell: {
    within: inside("grid"),
    content: [blocks[0]],
    area: ["1 / 2"],
    column: [{ xs: "2 / 5", lg: "3 / 9" }],
    row: [{ xs: "2" }, { lg: "1 / 3" }],
  },
  icon: { source: ["PlusIcon", "AlertCircleIcon", "placeholder"] },
  image: { source_set: [[{ source: picture("#ffd6a4"), descriptor: "2x" }]], width: ["40", ZERO], height: ["30"] },
  indicator: { within: (dot) => element("div", { style: "position: relative; width: 40px" }, "New", dot) },
  inline_code: {},
  inline_error: {},
  inline_grid: {
    content: children,
    columns: [
      0,
      2,
      "3",
      "1fr 60px",
      ["oneThird", "twoThirds"],
      { xs: 1, md: ["oneHalf", "oneHalf"] },
      { sm: "2", lg: "auto 1fr" },
    ],
  },
  inline_stack: { content: children },
  keyboard_key: { content: ["k", "Ctrl", "ß", "⌘", "", ZERO] },
  label: {},
  // An action longer than the line wraps, where React's overflows.
  labelled: { content: [blocks[0]], "action.content": ["Orders", ZERO, "", "Élan vital"] },
  layout: {
    content: [
      "Text",
      ["oneHalf", "oneThird", "fullWidth"].map((variant) => part("layout_section", { variant, content: blocks[0] })),
    ],
  },
  layout_annotated_section: { within: inside("layout"), description: titles },
  layout_section: { within: inside("layout") },
  legacy_card: { title: titles, content: [sections, sections[0], "Text", [blocks[0], sections[0], blocks[0]]] },
  legacy_card_header: { within: inside("legacy_card"), title: titles },
  legacy_card_section: { within: inside("legacy_card"), title: titles },
  legacy_card_subsection: {},
  legacy_stack: { content: [...children, [part("spinner", { size: "small" }), blocks[0]]] },
  legacy_stack_item: { within: (item) => part("legacy_stack", { content: [item, blocks[0]] }) },
  link: {},
  list: { content: [["One", "Two"].map((content) => part("list_item", { content }))] },
  list_item: { within: inside("list") },
  media_card: { title: titles, content: [blocks[1]] },
  page_actions: {},
  progress_bar: { progress: [0, 1, 33.3, 50, 100, -5, 140] },
  select_all_actions: {
    accessibility_label: [],
    paginated_select_all_action: [{ content: "Select all" }, { content: ZERO }],
  },
  setting_toggle: {},
  skeleton_body_text: {},
  skeleton_display_text: {},
  skeleton_page: {},
  skeleton_tabs: {},
  skeleton_thumbnail: {},
  spinner: {},
  text: {},
  text_container: { content: children },
  thumbnail: { source: [picture(), "NoteIcon"] },
  truncate: {},
  video_thumbnail: {
    action: [{}, { url: "#video" }],
    video_length: [0, 1, 59, 60, 605, 3601, 7322],
    video_progress: [0, 30, 2000, 9000],
  },
};
