import { component, type Story } from "../support/index.ts";

export default { title: "Feedback/Spinner", ...component("spinner") };

export const Default: Story<"spinner"> = { args: { accessibility_label: "Loading orders" } };

export const Small: Story<"spinner"> = {
  args: { size: "small", accessibility_label: "Saving", has_focusable_parent: true },
};
