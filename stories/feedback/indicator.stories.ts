import { component, element, type Story } from "../support/index.ts";

export default {
  title: "Feedback/Indicator",
  ...component("indicator", {
    within: (dot) => element("span", { style: "position: relative; padding: 4px" }, "Orders", dot),
  }),
};

export const Default: Story<"indicator"> = {
  use: "Put it in an element with `position: relative` to say that something there is new.",
  args: {},
};

export const Still: Story<"indicator"> = {
  name: "Without the pulse",
  use: "Keep it still when it will be there for long.",
  args: { pulse: false },
};
