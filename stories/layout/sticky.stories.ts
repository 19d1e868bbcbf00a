import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

const tall = (...content: Tree[]): Tree =>
  element("div", { style: "height: 1400px; padding-top: 60px; box-sizing: border-box" }, ...content);

export default {
  title: "Layout/Sticky",
  ...component("sticky", {
    within: tall,
    frameHeight: 240,
    notes:
      "It sticks to the window, or to the scrollable or modal that it is in, and has the attribute " +
      "`data-sticky-active` while it does.",
    events: { "polaris-sticky:change": "It has stuck or come loose, as `detail.sticky` says." },
    differences: [
      "It uses CSS `position: sticky`, so it never lags behind and needs no script. Its parent is its `boundingElement`.",
      "`offset` leaves 20 px. Polaris React reads its 1.25rem as 1 px.",
    ],
  }),
};

const scrolled = { steps: [{ scroll: "html", top: 300 }] };

export const Default: Story<"sticky"> = {
  use: "Use it to keep a summary in view while the page scrolls.",
  args: { content: placeholder("Order summary") },
  parameters: scrolled,
};

export const WithAGap: Story<"sticky"> = {
  name: "With a gap above it",
  use: "Add `offset` so that it does not touch the window's edge.",
  args: { content: placeholder("Order summary"), offset: true },
};

export const Stacked: Story<"sticky"> = {
  name: "Only on wide screens",
  use: "Use `disable_when_stacked` for a side column, which would cover the content on a phone.",
  args: { content: placeholder("Order summary"), disable_when_stacked: true },
  tested: {
    within: (sticky) => tall(part("sticky", { content: placeholder("Order #1001", "background: white") }), sticky),
  },
  parameters: { ...scrolled },
};

export const InAScrollable: Story<"sticky"> = {
  args: { content: placeholder("Order summary") },
  parameters: {
    lifecycle: true,
    steps: [{ scroll: ".Polaris-Scrollable", top: 300 }],
    within: (sticky) =>
      element("div", { style: "display: grid; height: 200px" }, part("scrollable", { content: tall(sticky) })),
  },
};
