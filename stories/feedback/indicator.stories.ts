import { component, element, type Story } from "../support/index.ts";

export default {
  title: "Feedback/Indicator",
  ...component("indicator", {
    within: (dot) => element("span", { style: "position: relative; padding: 4px" }, "Orders", dot),
  }),
};

export const Default: Story<"indicator"> = { args: {} };

export const Still: Story<"indicator"> = { args: { pulse: false } };
