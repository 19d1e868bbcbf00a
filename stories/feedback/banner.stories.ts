import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default {
  title: "Feedback/Banner",
  ...component("banner", {
    notes:
      "A dismissed banner stays hidden through a morph, unless its words change or the morph answers a form. To " +
      "remember the dismissal for good, tell your server on `polaris-banner:dismissed`.",
    actions: { "polaris-banner#dismiss": "Hides a dismissible banner." },
    events: {
      "polaris-banner:dismiss": "It is about to be hidden. Cancel the event to keep it.",
      "polaris-banner:dismissed": "It is hidden.",
    },
    keys: { "Enter, Space": "On the dismiss button, hides it and moves focus to the next control." },
    differences: [
      "It is no tab stop, though a script can focus it, and warnings and errors are announced at once.",
      "Its look inside a card or a modal, and the alignment of long text, come from CSS and need no script.",
    ],
  }),
};

const short = "Your order was archived on March 7.";
const long =
  "Add weights to show accurate rates at checkout and when buying shipping labels. Products without a weight " +
  "count as weighing nothing, so carriers may charge you more than your customer has paid, and labels may be refused.";
const actions = { action: { content: "Edit weights", url: "#weights" }, secondary_action: { content: "Learn more" } };
const followedBy =
  (...others: Tree[]) =>
  (first: Tree): Tree =>
    element("div", {}, first, ...others);

const titled = [
  part("banner", { tone: "success", title: "Your label is ready", dismissible: true }),
  part("banner", { tone: "critical", title: long, dismissible: true, content: short }),
  part("banner", { title: "Rates have changed", hide_icon: true, stop_announcements: true, action: actions.action }),
];
const untitled = [
  part("banner", { tone: "warning", content: long, dismissible: true, ...actions }),
  part("banner", { tone: "critical", content: long, dismissible: true }),
  part("banner", { hide_icon: true, content: "Saved as a draft.", dismissible: true }),
  part("banner", { icon: "StarIcon", content: ["See the ", part("link", { url: "#report", content: "report" })] }),
];

export const Default: Story<"banner"> = {
  use: "Put it at the top of a page for news that should stay in view. For a brief confirmation, use a toast.",
  args: { title: "Order archived", content: short },
};

export const Tones: Story<"banner"> = {
  name: "A problem, and how to fix it",
  use: "Use `warning` for what needs attention and `critical` for what blocks the merchant, with an action that resolves it.",
  args: {
    tone: "warning",
    title: "Some weights are missing",
    content: "Add weights to show accurate rates at checkout.",
    action: actions.action,
  },
  tested: { args: { content: long, ...actions }, within: followedBy(...titled) },
};

export const Dismissible: Story<"banner"> = {
  name: "One that can be dismissed",
  use: "Let people close what they need to read only once.",
  args: { tone: "warning", title: "Some weights are missing", dismissible: true },
  parameters: { steps: [{ click: "role=button[name='Dismiss notification']" }] },
};

export const WithoutATitle: Story<"banner"> = {
  name: "A single line",
  use: "Leave out the title when a sentence says it all.",
  args: { tone: "success", content: "Your label is ready." },
  tested: { args: { dismissible: true }, within: followedBy(...untitled) },
};

export const InACard: Story<"banner"> = {
  name: "Inside a card",
  use: "Put it next to what it is about. It becomes quieter there by itself.",
  args: { tone: "warning", content: "Some weights are missing." },
  tested: {
    args: { title: "Some weights are missing", content: short, dismissible: true, ...actions },
    within: (banner) => inCard(followedBy(...titled, ...untitled)(banner)),
  },
  parameters: { within: (banner) => part("card", { content: banner }) },
};

export const InAModal: Story<"banner"> = {
  args: { tone: "critical", content: short },
  parameters: {
    frameHeight: 300,
    within: (banner) => part("modal", { title: "Edit order", open: true, sectioned: true, content: banner }),
  },
};
