import { component, type Story } from "../support/index.ts";
import { inCard, placeholder } from "../support/samples.ts";

export default { title: "Layout/Bleed", ...component("bleed", { within: inCard }) };

export const Default: Story<"bleed"> = {
  use: "Use it to let content reach the edges of the card around it.",
  args: { margin_inline: "400", content: placeholder("To both edges") },
  tested: { args: { margin_block: { xs: "100", md: "200" } } },
};

export const EachSide: Story<"bleed"> = {
  name: "Into a corner",
  use: "Set each side by itself when only some should reach the edge.",
  args: { margin_block_start: "400", margin_inline_start: "400", content: placeholder("Into one corner") },
  tested: { args: { margin_block_end: "100", margin_inline_end: "0" } },
};
