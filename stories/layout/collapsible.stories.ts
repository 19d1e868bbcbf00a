import { component, element, part, type Story } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

export default {
  title: "Layout/Collapsible",
  ...component("collapsible", {
    notes:
      "Its `activator` opens and closes it, and so does any button whose `aria-controls` is its id. A morph keeps " +
      "what the user chose, unless the server changes `open`. With JavaScript turned off, the content always shows.",
    actions: {
      "polaris-collapsible#open": "Opens it.",
      "polaris-collapsible#close": "Closes it.",
      "polaris-collapsible#toggle": "Opens or closes it.",
    },
    events: {
      "polaris-collapsible:open": "It is about to open. Cancel the event to keep it closed.",
      "polaris-collapsible:opened": "It has finished opening.",
      "polaris-collapsible:close": "It is about to close. Cancel the event to keep it open.",
      "polaris-collapsible:closed": "It has finished closing.",
    },
    keys: { "Enter, Space": "On a button that controls it, opens or closes it." },
    differences: [
      "It wires its buttons and keeps their `aria-expanded` true to its state.",
      "Closed content stays in the page, so its fields are submitted, and it opens for an invalid one, for an address that points into it, and for a match of the browser's search.",
    ],
  }),
};

const content = placeholder("Your mailing list lets you contact customers who have shown an interest in your store.");

export const Default: Story<"collapsible"> = {
  use: "Use it for details that most people can do without.",
  args: { activator: part("button", { content: "Details" }), content },
  parameters: { steps: [{ click: "role=button[name='Details']" }] },
};

export const ControlledByAnyButton: Story<"collapsible"> = {
  name: "Opened by a button elsewhere",
  use: "Point any button's `aria_controls` at it when the two do not stand together.",
  args: { id: "mailing-list", open: true, content },
  tested: { args: { expand_on_print: true, transition: false } },
  parameters: {
    steps: [{ click: "role=button[name='Details']" }],
    within: (collapsible) =>
      element("div", {}, part("button", { content: "Details", aria_controls: "mailing-list" }), collapsible),
  },
};

export const Sideways: Story<"collapsible"> = {
  args: {
    open: true,
    variant: "inline",
    transition: { animate_in: true, delay: "50", duration: "200ms", timing_function: "ease-in-out" },
    content: placeholder("Mailing list", "white-space: nowrap"),
  },
  parameters: { within: (collapsible) => part("inline_stack", { content: collapsible }) },
};
