import { component, part, type Story } from "../support/index.ts";

export default { title: "Layout/Card", ...component("card") };

const content = part("text", { as: "h2", variant: "headingSm", content: "This week at a glance" });

export const Default: Story<"card"> = {
  use: "Use a card for each group of related content on a page.",
  args: { content },
};

export const Subdued: Story<"card"> = {
  name: "For what matters less",
  use: "Give a secondary background to content that is in the background.",
  args: { background: "bg-surface-secondary", content },
  tested: { args: { padding: { xs: "200", md: "800" } } },
};

export const AlwaysRounded: Story<"card"> = {
  name: "Rounded on phones too",
  use: "Use it for a card that does not reach the screen's edges.",
  args: { rounded_above: "xs", content },
};
