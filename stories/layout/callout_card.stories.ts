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

export const Default: Story<"callout_card"> = { args };

export const Dismissible: Story<"callout_card"> = {
  args: { ...args, dismissible: true, secondary_action: { content: "Learn more", icon: "InfoIcon" } },
};
