import { dismissible } from "../support/dismissible.ts";
import { component, type Story } from "../support/index.ts";
import { picture } from "../support/samples.ts";

export default { title: "Layout/Callout card", ...component("callout_card", dismissible) };

const args = {
  title: "Give your checkout a new look",
  illustration: picture(),
  content: "Upload a logo, and choose colours and fonts.",
  primary_action: { content: "Customize checkout", url: "#checkout" },
};

export const Default: Story<"callout_card"> = {
  use: "Use it to invite the merchant to try one feature.",
  args,
};

export const Dismissible: Story<"callout_card"> = {
  name: "One that can be dismissed",
  use: "Let merchants put away an offer that they do not want.",
  args: { ...args, dismissible: true },
  tested: { args: { secondary_action: { content: "Learn more", icon: "InfoIcon" } } },
};
