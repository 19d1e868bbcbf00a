import { component, part, type Story } from "../support/index.ts";

export default { title: "Typography/Text container", ...component("text_container") };

export const Default: Story<"text_container"> = {
  use: "Use it to space a heading and its paragraphs. In a new page, prefer a block stack.",
  args: {
    content: [
      part("text", { as: "h2", variant: "headingMd", content: "Sell in person" }),
      part("text", { content: "Your stock stays in step everywhere." }),
    ],
  },
  tested: { args: { spacing: "tight" } },
};
