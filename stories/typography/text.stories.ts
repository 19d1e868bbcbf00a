import { component, part, type Story } from "../support/index.ts";
import { above, inCard } from "../support/samples.ts";

export default { title: "Typography/Text", ...component("text") };

const variants = [
  "heading2xl",
  "headingXl",
  "headingLg",
  "headingMd",
  "headingSm",
  "headingXs",
  "bodyLg",
  "bodyMd",
  "bodySm",
  "bodyXs",
] as const;
const tones = ["base", "inherit", "success", "critical", "caution", "magic", "magic-subdued"] as const;
const sentence = "Manage your store from one place, wherever you sell and however large you grow. ";

export const Default: Story<"text"> = {
  args: { as: "h1", variant: "headingLg", id: "title", content: "This week at a glance" },
};

export const Variants: Story<"text"> = {
  args: { as: "p", variant: "heading3xl", content: "heading3xl" },
  parameters: { within: above(...variants.map((variant) => part("text", { as: "p", variant, content: variant }))) },
};

export const Tones: Story<"text"> = {
  args: { as: "p", tone: "subdued", content: "subdued" },
  parameters: {
    within: (first) => inCard(above(...tones.map((tone) => part("text", { as: "p", tone, content: tone })))(first)),
  },
};

export const Inverse: Story<"text"> = {
  args: { as: "p", tone: "text-inverse", content: "On a dark surface" },
  parameters: {
    within: (text) =>
      part("box", {
        background: "bg-inverse",
        padding: "400",
        content: [text, part("text", { as: "p", tone: "text-inverse-secondary", content: "And quieter" })],
      }),
  },
};

export const Prices: Story<"text"> = {
  args: { as: "p", numeric: true, alignment: "end", font_weight: "bold", content: "$1,111.00" },
  parameters: {
    within: above(
      part("text", {
        as: "p",
        numeric: true,
        alignment: "end",
        text_decoration_line: "line-through",
        content: "$1,890.00",
      }),
      part("text", { as: "span", visually_hidden: true, content: "was the old price" }),
    ),
  },
};

export const LongText: Story<"text"> = {
  args: { as: "p", truncate: true, content: sentence.repeat(4) },
  parameters: { within: above(part("text", { as: "p", break_word: true, content: sentence.replaceAll(" ", "") })) },
};
