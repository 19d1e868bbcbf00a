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

export const Default: Story<"icon"> = {
  use: "Name any of Polaris' icons. The [icon gallery](?path=/docs/images-and-icons-icon-gallery--docs) has them all.",
  args: { source: "PlusCircleIcon" },
};

export const Tones: Story<"icon"> = {
  name: "With a meaning of its own",
  use: "Give a `tone` and an `accessibility_label` to an icon that no text explains.",
  args: { source: "AlertCircleIcon", tone: "critical", accessibility_label: "Payment failed" },
  tested: { within: beside(...tones.map((tone) => part("icon", { source: "AlertCircleIcon", tone }))) },
};

export const Placeholder: Story<"icon"> = { args: { source: "placeholder" } };

export const OwnSvg: Story<"icon"> = {
  name: "Your own drawing",
  use: "Pass an SVG with a 20 by 20 view box when Polaris has no icon for it.",
  args: { source: element("svg", { viewBox: "0 0 20 20" }, element("path", { d: "M10 2l8 8-8 8-8-8z" })) },
  tested: { args: { tone: "magic" } },
};
