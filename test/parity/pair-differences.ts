/** Options that React's component has no prop for, and that change the look. */
const beyondReact = (...names) => ({
  when: (options) => names.some((name) => options[name] !== undefined),
  reason: `React has no ${names.join(", ")}.`,
});
/** Options that contradict each other, so that there is no right picture. */
const contradiction = (when, reason) => ({ when, reason });
/** A known difference. `words` must stand in the differences on the component's page. */
const listed = (words, when) => ({ when, words });

const pastTheEnd = contradiction(({ tabs = [], selected }) => selected >= tabs.length, "There is no such tab.");

const everyPageOfOne = contradiction(
  (options) => (options.selected_items ?? options.selected_items_count) === "All" && !options.has_more_items,
  "There are no other pages to select.",
);

const AS_IN_STORY = [];
const optional = (...values) => [undefined, ...values];

/** Values that fit each other, for options whose values from several stories would not. */
export const samples = {
  // The width fits a phone's cell of the sheet.
  bulk_actions: { label: AS_IN_STORY, width: optional(280) },
  data_table: { column_content_types: AS_IN_STORY, headings: AS_IN_STORY, rows: AS_IN_STORY },
  // The zone's own button follows its options. React's error is only a flag.
  drop_zone: { content: optional(), error: optional(true) },
  // React's bar would stick to the window, away from its cell of the sheet, and only one bar could have focus.
  index_filters: { disable_sticky_mode: [true], auto_focus_search_field: [false] },
  index_table: { headings: AS_IN_STORY, content: AS_IN_STORY },
  // A range and a mixed state belong to the head of a group, which the story has none of.
  index_table_row: { content: AS_IN_STORY, selection_range: AS_IN_STORY, selected: optional(true) },
  listbox: { content: optional(), options: [["Rustic", "Antique", "Vinyl"]], selected: optional("Antique") },
  // The story's listbox has its one choice already.
  listbox_action: { selected: AS_IN_STORY },
  listbox_option: { value: AS_IN_STORY },
  listbox_text_option: { selected: AS_IN_STORY },
  // React has no default for the location.
  navigation: { location: ["/", "/orders"] },
  range_slider: { value: optional(40, [20, 60]), min: optional(-20), max: optional(200), step: optional(10) },
  // React reads the selection from the list.
  resource_item: { selected: AS_IN_STORY },
  resource_list: { content: AS_IN_STORY, selected_items: optional(["102"], "All") },
  // Digits suit every type but a date.
  text_field: { value: optional("12"), suggestion: optional("1234") },
};

/** What the run over pairs of options leaves out, and why. */
export const leftOut = {
  autocomplete: [
    listed("tags and an error", ({ allow_multiple, error, disabled }) => allow_multiple && (error || disabled)),
  ],
  bulk_actions: [
    listed("even when there are no other actions", ({ promoted_actions, actions }) => promoted_actions && !actions),
  ],
  collapsible: [
    contradiction(({ open, transition }) => transition?.animate_in && !open, "Only an open one can arrive moving."),
  ],
  color_picker: [beyondReact("disabled"), contradiction(({ value, color }) => value && color, "Two colours.")],
  data_table: [
    beyondReact("sort_direction"),
    listed("the real cells and not copies", ({ fixed_first_columns }) => fixed_first_columns > 1),
    listed(
      "No column is marked as sorted",
      (options) => options.sortable && options.initial_sort_column_index === undefined,
    ),
  ],
  date_picker: [
    beyondReact("disabled"),
    listed(
      "nearest month",
      (options) =>
        (options.disable_dates_before || options.disable_dates_after) &&
        !options.selected &&
        (options.month === undefined || !options.year),
    ),
    contradiction(({ selected, allow_range }) => selected?.end && !allow_range, "One day, and a range chosen."),
  ],
  drop_zone: [beyondReact("files", "help_text", "required")],
  drop_zone_file_upload: [
    contradiction(
      ({ type, allow_multiple, disabled }) => type !== "video" || allow_multiple !== false || disabled,
      "These repeat the zone's options, which React reads from the zone.",
    ),
  ],
  frame: [
    contradiction((options) => options.show_mobile_navigation && !options.navigation, "There is no drawer to show."),
    listed("beside the `offset`", ({ offset, top_bar }) => offset && top_bar),
  ],
  index_filters: [
    pastTheEnd,
    contradiction(({ sort_options, sort_selected }) => sort_options && !sort_selected, "React needs the current sort."),
  ],
  index_table: [
    listed("A condensed table with cells", ({ condensed }) => condensed),
    listed(
      "follows `default_sort_direction`",
      (options) =>
        options.sort_column_index !== undefined &&
        !options.sort_direction &&
        options.default_sort_direction === "ascending",
    ),
    listed(
      "get a menu",
      (options) => options.selected_items_count && options.promoted_bulk_actions && !options.bulk_actions,
    ),
    everyPageOfOne,
    contradiction(
      (options) => options.selected_items_count && options.selectable === false,
      "Nothing can be selected.",
    ),
  ],
  index_table_row: [
    listed("is not counted", ({ selected, disabled, hide_selectable }) => selected && (disabled || hide_selectable)),
    contradiction(({ selected, row_type }) => selected && row_type === "subheader", "A subheader follows its rows."),
  ],
  legacy_tabs: [pastTheEnd],
  listbox: [beyondReact("disabled")],
  navigation: [listed("`context_control` shows", ({ context_control }) => context_control)],
  navigation_item: [contradiction(({ matches, url }) => matches && !url, "Only a link can be the current page.")],
  option_list: [
    contradiction(({ options, sections, selected }) => options && sections && selected, "The two share their values."),
    beyondReact("disabled"),
    contradiction(
      ({ selected, allow_multiple }) => selected?.length > 1 && !allow_multiple,
      "One choice, and two chosen.",
    ),
  ],
  picker: [beyondReact("error")],
  popover: [
    listed("With `cover`", ({ active, preferred_position }) => active && preferred_position === "cover"),
    listed(
      "With `full_width`",
      ({ active, full_width, sectioned, content }) =>
        active && full_width && (sectioned || content?.$part === "button"),
    ),
  ],
  resource_list: [
    everyPageOfOne,
    contradiction(
      (options) =>
        options.selected_items && !(options.selectable || options.bulk_actions || options.promoted_bulk_actions),
      "Nothing can be selected.",
    ),
    listed("get a menu", (options) => options.selected_items && options.promoted_bulk_actions && !options.bulk_actions),
    listed("The sort stays usable", ({ selected_items, sort_options }) => selected_items && sort_options),
  ],
  tabs: [pastTheEnd, listed("badge has darker text", ({ tabs, selected = 0 }) => tabs[selected]?.badge)],
  text_field: [
    listed("as wide as its `suggestion`", ({ auto_size, suggestion }) => auto_size && suggestion),
    listed("sits in the top corner", ({ multiline, clear_button }) => multiline && clear_button),
    listed(
      "fits its text exactly",
      ({ multiline, size, variant, auto_size }) => multiline && (size || variant || auto_size),
    ),
    listed(
      "gives way",
      (options) =>
        options.type === "datetime-local" &&
        (options.connected_left || options.connected_right || options.vertical_content),
    ),
    contradiction(({ value, type }) => value && type === "datetime-local", "The value is no date."),
    listed("can show an error", ({ vertical_content, error }) => vertical_content && error),
  ],
  tooltip: [listed("`cover`", ({ active, preferred_position }) => active && preferred_position === "cover")],
  tag: [
    contradiction(
      ({ clickable, removable, remove_action }) => clickable && (removable || remove_action),
      "React's types forbid both.",
    ),
  ],
};
