import { component, part, type Story } from "../support/index.ts";

export default { title: "Typography/Truncate", ...component("truncate") };

export const Default: Story<"truncate"> = {
  use: "Use it to keep a long name on one line in a narrow place.",
  args: { content: "Hand-thrown stoneware mug with a speckled glaze" },
  parameters: { within: (content) => part("box", { max_width: "160px", content }) },
};
