const ABOVE_ALL = "It is in the top layer, above any z-index.";
const CHILD_INSIDE = "A child overlay is inside its parent, so a click there never closes it.";

const each = (owner, props, reason) =>
  Object.fromEntries(props.split(/\s+/).map((prop) => [`${owner}.${prop}`, reason]));

const UNUSED_BY_PICKER_SEARCH = `align aria_active_descendant aria_autocomplete aria_controls aria_expanded aria_owns
  auto_focus auto_size clear_button connected_left connected_right disabled error
  focused help_text input_mode label_action label_hidden large_step loading max
  max_height max_length min min_length monospaced multiline name pattern prefix
  read_only required_indicator role select_text_on_focus show_character_count size
  spell_check step suffix suggestion tone value variant vertical_content`;

/**
 * Props of Polaris React that no option stands for, and why. A key is `partial.option`, `Type.field` or
 * `partial.option=value`, as props.test.ts prints it. Callbacks need no entry.
 */
export const omitted = {
  "BulkAction.role": "Bulk actions are always menu items.",
  "BulkAction.variant": "It lays out the navigation's lists, and a menu of bulk actions has one layout.",
  "TabAction.role": "A tab's actions are always menu items.",
  "TabAction.variant": "It lays out the navigation's lists, and a tab's menu has one layout.",
  ...each("Tab", "view_names focused sibling_tab_has_focus selected measuring", "React's Tabs sets it for each tab."),
  "Tab.tab_index_override": "The row of tabs is one tab stop.",
  "SaveViewAction.type=cancel":
    "React draws it as save-as without its dialog. The cancel_action leaves without saving.",
  "data_table.default_sort_direction=none": "A first click has to sort one way or the other.",
  "drop_zone.open_file_dialog": "A browser opens the dialog only on a user's action: use the action `open`.",
  "filters.mounted_state": "It is the state of a React transition.",
  ...each("index_filters", "mounted_state borderless_query_field", "React's IndexFilters overwrites it."),
  "index_filters.selected_view_name": "React accepts it and never reads it.",
  "page.has_subtitle_max_width": "React's header works it out from the actions, whatever it is given.",
  "PromotedBulkAction.details": "React accepts it and draws nothing.",
  "PromotedBulkAction.index": "The order of the list is the order shown.",
  "bulk_actions.inner_ref": "It takes a React ref.",
  "bulk_actions.is_sticky": "React accepts it and never reads it.",
  "resource_item.sort_order": "A Shift range follows the order of the items.",
  "resource_list.items": "The rendered items are the content, in place of data and a renderItem callback.",
  "ListOption.active": "React's Autocomplete accepts it and never reads it.",
  "PickerActivator.selected": "React overwrites it. The picker's own `selected` gives the first choice.",
  "autocomplete.text_field": "The autocomplete takes the text field's options directly.",
  "autocomplete_action.role": "Inside a listbox it must be an option.",
  "autocomplete_action.truncate": "React's Autocomplete accepts it and never reads it.",
  "autocomplete_action.variant": "React's Autocomplete accepts it and never reads it.",
  "listbox.enable_keyboard_control": "It would take the arrows and Enter from the whole page.",
  "picker.enable_keyboard_control": "It would take the arrows and Enter from the whole page.",
  "picker.search_field.id": "It follows from the picker's id.",
  "picker.search_field.type": "A combobox is a text input.",
  ...each("picker.search_field", UNUSED_BY_PICKER_SEARCH, "React's Picker ignores or overwrites it."),
  "MenuAction.index": "The order of the list is the order shown.",
  "MenuGroup.index": "The order of the list is the order shown.",
  "MenuGroup.badge": "React accepts it and draws nothing.",
  "SelectGroupOption.key": "Only React's reconciler needs keys.",
  "SelectOption.key": "Only React's reconciler needs keys.",
  "form.method=action": "It is not an HTTP method, and a browser takes it for get.",
  "form.prevent_default": "The form is there to be submitted to the server.",
  "modal.activator_wrapper=legend": "The dialog stays inside the wrapper, and a legend may not hold one.",
  "modal.activator_wrapper=ul": "The dialog stays inside the wrapper, and a list may not hold one.",
  "option_list.role": "Its options are radio buttons or checkboxes, which a listbox may not hold.",
  "navigation.logo_suffix": "React never shows the navigation's logo: it renders it only where its CSS hides it.",
  "navigation_item.expanded": "React's section sets it, whatever it is given.",
  "navigation_item.level": "It follows from being a sub-item.",
  "navigation_item.show_vertical_hover_pointer": "It follows from the pointer.",
  "navigation_item.show_vertical_line": "It follows from the current sub-item.",
  "navigation_section.icon": "React accepts it and draws nothing.",
  "popover.prevent_close_on_child_overlay_click": CHILD_INSIDE,
  "filters.close_on_child_overlay_click": CHILD_INSIDE,
  "index_filters.close_on_child_overlay_click": CHILD_INSIDE,
  "index_filters.disclosure_zindex_override": ABOVE_ALL,
  "tabs.disclosure_zindex_override": ABOVE_ALL,
  "Tab.disclosure_zindex_override": ABOVE_ALL,
  "popover.z_index_override": ABOVE_ALL,
  "sticky.bounding_element": "It takes a DOM node. CSS keeps a sticky element within its parent.",
  "text_field.readonly": "React declares it beside readOnly and never reads it.",
  "toast.is_hovered": "The browser knows where the pointer is.",
  "tooltip.z_index_override": ABOVE_ALL,
};

/** Public partials that @shopify/polaris exports no component for, and what they are. */
export const withoutReact = {
  app_bridge: "The tags that load App Bridge.",
  app_nav: "The Shopify admin draws it.",
  app_window: "The Shopify admin draws it.",
  resource_picker: "A field for the Shopify admin's picker.",
  title_bar: "The Shopify admin draws it.",
  action_form: "The form of actions with a method, for a page without script.",
  row_actions: "The buttons or the menu of a row.",
  field_rows: "Rows of fields that can be added and removed.",
  field_row: "One of those rows.",
  confirm_dialog: "Turbo's confirmation as a modal.",
  data_table_row: "One row, for a Turbo Stream.",
  listbox_options: "The answer to a request for remote options.",
  date_field: "A text field with a date picker in a popover.",
  number_field: "A text field that reads the locale's numbers.",
  section: "A card with a heading and actions.",
  switch: "A checkbox with the role and look of a switch.",
  money_field: "A number field for one currency.",
  react_component: "A React island.",
  react_dropzone: "A React island.",
  react_select: "A React island.",
  toast_manager: "The part of React's Frame that holds toasts.",
};

/** Components of @shopify/polaris that only hold React together. A page of HTML needs none of them. */
export const plumbing = `app_provider backdrop event_listener focus keypress_listener polaris_test_provider portal
  portals_manager positioned_overlay scroll_lock theme_provider trap_focus unstyled_button unstyled_link`.split(/\s+/);
