import { component, element, part, type Story, type Tree } from "../support/index.ts";

const centred = (popover: Tree): Tree =>
  element("div", { style: "padding: 140px 0; display: flex; justify-content: center" }, popover);

export default {
  title: "Overlays/Popover",
  ...component("popover", {
    within: centred,
    picture: element(
      "div",
      { style: "height: 140px" },
      part("popover", {
        activator: part("button", { content: "More actions", disclosure: true }),
        content: part("action_list", { items: ["Import", "Export"].map((content) => ({ content })) }),
      }),
    ),
    parts: ["popover_pane", "popover_section"],
    notes:
      'It opens without JavaScript too. A button inside closes it with `data-action="polaris-popover#close"`, ' +
      "and choosing from an action list closes it. Like any `div`, it cannot stand inside a paragraph.",
    actions: {
      "polaris-popover#open": "Opens it.",
      "polaris-popover#close": "Closes it.",
      "polaris-popover#toggle": "Opens or closes it.",
    },
    events: {
      "polaris-popover:open": "It is about to open. Cancel the event to keep it closed.",
      "polaris-popover:opened": "It is open.",
      "polaris-popover:close":
        "It is about to close. Cancel the event to keep it open. `detail.reason` is `activator`, `click`, `escape`, `focusout`, `scrollout`, `select` or `action`.",
      "polaris-popover:closed": "It is closed, with the same `detail.reason`.",
    },
    keys: {
      "Enter, Space": "On the activator, opens or closes it. An action list's first item takes focus.",
      "Down arrow": "On the activator of an action list, opens it at the first item.",
      "Up arrow": "On the activator of an action list, opens it at the last item.",
      Tab: "Moves through the content, and closes the popover on leaving it.",
      "Shift + Tab": "Moves back to the activator. That closes a menu.",
      Escape: "Closes the innermost popover and returns focus to its activator.",
    },
    differences: [
      "It is not moved to a portal, so its fields submit with the surrounding form and its actions reach surrounding controllers.",
      "It is in the browser's top layer, so it needs no `zIndexOverride`, and a click in a nested popover never closes it.",
      "Choosing an action returns focus to the activator, and Shift + Tab moves backwards.",
      "The activator announces a menu by itself, and `accessibility_label` makes it a named dialog.",
      "With `cover` it lies exactly over the activator, where React's is a few pixels off.",
      "With `full_width` it grows to hold text that wraps. React keeps the height of the unwrapped text.",
    ],
  }),
};

const activator = part("button", { content: "More actions", disclosure: true });
const menu = part("action_list", { action_role: "menuitem", items: [{ content: "Import" }, { content: "Export" }] });
const note = "Sales channels are the places where you sell your products.";
const open = { steps: [{ click: "role=button[name='More actions']" }] };

const channels = Array.from({ length: 30 }, (_, index) => ({ content: `Sales channel ${index + 1}` }));

export const Default: Story<"popover"> = {
  use: "Use it with an action list for a menu under a button.",
  args: { activator, content: menu },
  parameters: open,
};

export const Sectioned: Story<"popover"> = {
  name: "With text or fields",
  use: "Add `sectioned` for padding, and a label that names it for screen readers.",
  args: {
    content: note,
    sectioned: true,
    accessibility_label: "About sales channels",
    activator: part("button", { content: "What is this?" }),
  },
  tested: { args: { activator, active: true, aria_haspopup: "dialog" } },
};

export const Above: Story<"popover"> = {
  name: "Above its button",
  use: "Say where you would like it. It still moves when there is no room there.",
  args: { activator, content: menu, preferred_position: "above" },
  tested: { args: { preferred_alignment: "left", autofocus_target: "first-node" } },
  parameters: open,
};

export const Panes: Story<"popover"> = {
  name: "With a fixed heading",
  use: "Use panes when a long list scrolls under something that stays.",
  args: {
    activator,
    content: [
      part("popover_pane", { fixed: true, sectioned: true, content: "Available sales channels" }),
      part("popover_pane", { max_height: "120px", content: part("action_list", { items: channels.slice(0, 6) }) }),
    ],
  },
  tested: {
    args: {
      content: [
        part("popover_pane", { fixed: true, subdued: true, sectioned: true, content: "Available sales channels" }),
        part("popover_pane", {
          height: "200px",
          min_height: "100px",
          max_height: "180px",
          capture_overscroll: true,
          content: part("action_list", { action_role: "menuitem", items: channels }),
        }),
      ],
    },
  },
  parameters: open,
};

export const FullWidth: Story<"popover"> = {
  name: "As wide as its button",
  use: "Use `full_width` under a wide button or a field.",
  args: { activator: part("button", { content: "More actions", full_width: true }), content: menu, full_width: true },
  tested: { args: { prefer_input_activator: false } },
  parameters: { ...open, within: (popover) => element("div", { style: "padding-bottom: 100px" }, popover) },
};

export const InASplitButton: Story<"popover"> = {
  name: "In a split button",
  use: "Put it in a segmented group for other ways to do the main action.",
  args: {
    activator: part("button", { icon: "ChevronDownIcon", accessibility_label: "More actions" }),
    content: part("action_list", { items: [{ content: "Save as draft" }] }),
  },
  tested: { args: { sectioned: true, content: part("button", { content: "Save as draft" }) } },
  parameters: {
    ...open,
    within: (popover) =>
      centred(part("button_group", { variant: "segmented", content: [part("button", { content: "Save" }), popover] })),
  },
};

export const Covering: Story<"popover"> = {
  args: {
    activator,
    content: menu,
    preferred_position: "cover",
    autofocus_target: "none",
    prevent_focus_on_close: true,
  },
  parameters: open,
};

export const MostSpace: Story<"popover"> = {
  args: {
    activator,
    content: menu,
    preferred_position: "mostSpace",
    preferred_alignment: "right",
    fixed: true,
    hide_on_print: true,
  },
  parameters: open,
};

export const FlipsAtTheEdge: Story<"popover"> = {
  args: { activator, content: menu, id: "edge-menu", activator_wrapper: "span" },
  parameters: {
    ...open,
    within: (popover) => element("div", { style: "padding-top: 640px; text-align: end" }, popover),
  },
};

export const Sections: Story<"popover"> = {
  args: {
    activator,
    fluid_content: true,
    content: [
      part("popover_section", { content: "Online store" }),
      part("popover_section", { content: "Point of sale" }),
    ],
  },
  parameters: open,
};

export const LimitedToTheWindow: Story<"popover"> = {
  args: { activator, full_height: true, capture_overscroll: true, content: part("action_list", { items: channels }) },
  parameters: open,
};

export const Deferred: Story<"popover"> = {
  name: "Many on a page",
  use: "Defer the menus in a table's rows, so that they cost no script until one is used.",
  args: { activator, content: menu, deferred: true },
  parameters: open,
};
