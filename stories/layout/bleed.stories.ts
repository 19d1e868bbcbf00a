import { component, type Story } from "../support/index.ts";
import { inCard, placeholder } from "../support/samples.ts";

export default { title: "Layout/Bleed", ...component("bleed", { within: inCard }) };

export const Default: Story<"bleed"> = {
  args: { margin_inline: "400", margin_block: { xs: "100", md: "200" }, content: placeholder("To both edges") },
};

export const EachSide: Story<"bleed"> = {
  args: {
    margin_block_start: "400",
    margin_block_end: "100",
    margin_inline_start: "400",
    margin_inline_end: "0",
    content: placeholder("Into one corner"),
  },
};
