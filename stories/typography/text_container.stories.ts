import { component, part, type Story } from "../support/index.ts";

export default { title: "Typography/Text container", ...component("text_container") };

export const Default: Story<"text_container"> = {
  args: {
    spacing: "tight",
    content: [
      part("text", { as: "h2", variant: "headingMd", content: "Sell in person" }),
      part("text", { content: "Your stock stays in step everywhere." }),
    ],
  },
};
