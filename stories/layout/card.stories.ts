import { component, part, type Story } from "../support/index.ts";

export default { title: "Layout/Card", ...component("card") };

const content = part("text", { as: "h2", variant: "headingSm", content: "This week at a glance" });

export const Default: Story<"card"> = { args: { content } };

export const Subdued: Story<"card"> = {
  args: { background: "bg-surface-secondary", padding: { xs: "200", md: "800" }, content },
};

export const AlwaysRounded: Story<"card"> = { args: { rounded_above: "xs", content } };
