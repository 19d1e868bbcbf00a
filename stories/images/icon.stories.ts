import { component, element, part, type Story } from "../support/index.ts";
import { beside } from "../support/samples.ts";

export default {
  title: "Images and icons/Icon",
  ...component("icon", {
    differences: ["An SVG of your own is safe markup, not a string, and is drawn inline so that `tone` colours it."],
  }),
};

const tones = [
  "base",
  "subdued",
  "caution",
  "warning",
  "interactive",
  "info",
  "success",
  "primary",
  "emphasis",
  "magic",
] as const;

export const Default: Story<"icon"> = { args: { source: "PlusCircleIcon" } };

export const Tones: Story<"icon"> = {
  args: { source: "AlertCircleIcon", tone: "critical", accessibility_label: "Payment failed" },
  parameters: { within: beside(...tones.map((tone) => part("icon", { source: "AlertCircleIcon", tone }))) },
};

export const Placeholder: Story<"icon"> = { args: { source: "placeholder" } };

export const OwnSvg: Story<"icon"> = {
  args: {
    tone: "magic",
    source: element("svg", { viewBox: "0 0 20 20" }, element("path", { d: "M10 2l8 8-8 8-8-8z" })),
  },
};
