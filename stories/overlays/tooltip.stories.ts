import { component, element, part, type Story } from "../support/index.ts";

export default {
  title: "Overlays/Tooltip",
  ...component("tooltip", {
    within: (tooltip) => element("div", { style: "padding: 100px 0; display: flex; justify-content: center" }, tooltip),
    actions: { "polaris-tooltip#show": "Shows the tip.", "polaris-tooltip#hide": "Hides the tip." },
    events: { "polaris-tooltip:opened": "The tip is showing.", "polaris-tooltip:closed": "The tip is hidden." },
    keys: { Tab: "Shows the tip when its content takes focus.", Escape: "Hides the tip, wherever focus is." },
    differences: [
      "The tip is `text`, because `content` is what it explains.",
      "Escape also hides a tip that the pointer opened.",
      "An existing `aria-describedby` is kept, and the description is there while the tip is hidden.",
      "Plain text works as content.",
      "With `cover` the tip keeps its own width. React squeezes it to the width of its content.",
    ],
  }),
};

const order = {
  text: "Two labels are waiting.",
  content: part("text", { as: "span", font_weight: "bold", content: "Order #1001" }),
};
const hover = { steps: [{ hover: "text=Order #1001" }] };

export const Default: Story<"tooltip"> = {
  use: "Use it for a short hint that people can do without.",
  args: order,
  parameters: hover,
};

export const OnAButton: Story<"tooltip"> = {
  name: "Naming an icon button",
  use: "Say in words what a button with only an icon does.",
  args: { text: "Duplicate", content: part("button", { icon: "DuplicateIcon", accessibility_label: "Duplicate" }) },
  tested: {
    args: {
      id: "duplicate-tip",
      accessibility_label: "Makes a copy",
      preferred_position: "below",
      dismiss_on_mouse_out: true,
    },
  },
  parameters: { steps: [{ press: "Tab" }] },
};

export const Roomy: Story<"tooltip"> = {
  name: "With a longer explanation",
  use: "Widen the tip for a sentence or two, and underline the text so that people find it.",
  args: {
    ...order,
    text: "Two labels are waiting. Print them before the carrier collects at four.",
    width: "wide",
    has_underline: true,
  },
  tested: { args: { active: true, padding: "400", border_radius: "100", activator_wrapper: "div" } },
};

export const Delayed: Story<"tooltip"> = {
  name: "After a pause",
  use: "Add a delay where the pointer passes often, as in a table.",
  args: { ...order, hover_delay: 300 },
  tested: { args: { persist_on_click: true } },
  parameters: hover,
};

export const Deferred: Story<"tooltip"> = {
  name: "Many on a page",
  use: "Defer the tooltips in a table's rows, so that they cost no script until one is hovered or focused.",
  args: { ...order, deferred: true },
  parameters: hover,
};
