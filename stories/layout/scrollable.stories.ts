import { component, element, part, type Story, type Tree } from "../support/index.ts";

const inBox = (scrollable: Tree): Tree =>
  element("div", { style: "display: grid; height: 160px; background: white" }, scrollable);

export default {
  title: "Layout/Scrollable",
  ...component("scrollable", {
    within: inBox,
    parts: ["scrollable_scroll_to"],
    actions: {
      "polaris-scrollable#scrollTo": "Scrolls to the top, or to the pixels in `data-polaris-scrollable-top-param`.",
    },
    events: {
      "polaris-scrollable:scrolled-to-bottom":
        "It has reached its end. It fires once for each arrival, and again when more content has been scrolled through.",
    },
    keys: { Tab: "Stops on it when it scrolls and holds no control.", "Down arrow, Up arrow": "Scroll it." },
    differences: [
      "The keyboard can always scroll it, even without `focusable`, and `accessibility_label` names it.",
      "The shadows follow changes to the content, not only scrolling.",
    ],
  }),
};

const clauses = Array.from({ length: 20 }, (_, index) =>
  element("p", { style: "padding: 4px 16px" }, `Clause ${index + 1} of the terms of service`),
);

export const Default: Story<"scrollable"> = {
  use: "Use it for long content in a place of fixed height. The shadow shows that there is more.",
  args: { shadow: true, content: clauses.slice(0, 8) },
  tested: { args: { content: clauses } },
  parameters: { steps: [{ scroll: ".Polaris-Scrollable", top: 100 }] },
};

export const Hinting: Story<"scrollable"> = {
  args: {
    hint: true,
    focusable: true,
    horizontal: false,
    scrollbar_width: "auto",
    scrollbar_gutter: "stable both-edges",
    accessibility_label: "Terms of service",
    content: clauses,
  },
};

export const ScrolledToAMark: Story<"scrollable"> = {
  name: "Starting further down",
  use: "Put a mark where it should open, such as at the current item.",
  args: { shadow: true, content: [...clauses.slice(0, 4), part("scrollable_scroll_to"), ...clauses.slice(4, 10)] },
  tested: {
    args: {
      vertical: true,
      scrollbar_gutter: "stable",
      content: [...clauses.slice(0, 8), part("scrollable_scroll_to"), ...clauses.slice(8)],
    },
  },
};
