import { component, type Story } from "../support/index.ts";

export default { title: "Feedback/Spinner", ...component("spinner") };

export const Default: Story<"spinner"> = {
  use: "Use it for a wait of unknown length, and say in its label what is loading.",
  args: { accessibility_label: "Loading orders" },
};

export const Small: Story<"spinner"> = {
  name: "Beside text",
  use: "Use the small one inside a row or a control.",
  args: { size: "small", accessibility_label: "Saving" },
  tested: { args: { has_focusable_parent: true } },
};
