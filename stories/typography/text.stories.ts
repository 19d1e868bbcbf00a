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
  use: "Choose `as` for the page's structure, and `variant` for the look.",
  args: { as: "h1", variant: "headingLg", content: "This week at a glance" },
  tested: { args: { id: "title" } },
};

export const Variants: Story<"text"> = {
  name: "Sizes",
  use: "Use the heading variants for titles, and the body variants for the rest.",
  args: { as: "p", variant: "heading3xl", content: "heading3xl" },
  parameters: { within: above(...variants.map((variant) => part("text", { as: "p", variant, content: variant }))) },
};

export const Tones: Story<"text"> = {
  name: "Colours",
  use: "Use `subdued` for what matters less, and the other tones to say how things stand.",
  args: { as: "p", tone: "subdued", content: "Updated an hour ago" },
  tested: {
    args: { content: "subdued" },
    within: (first) => inCard(above(...tones.map((tone) => part("text", { as: "p", tone, content: tone })))(first)),
  },
  parameters: {
    within: (first) =>
      inCard(
        above(
          part("text", { as: "p", tone: "success", content: "Up 12% this week" }),
          part("text", { as: "p", tone: "critical", content: "Out of stock" }),
        )(first),
      ),
  },
};

export const Prices: Story<"text"> = {
  name: "Amounts",
  use: "Use `numeric` so that digits line up in a column.",
  args: { as: "p", numeric: true, alignment: "end", content: "$1,111.00" },
  tested: {
    args: { font_weight: "bold" },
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
  parameters: { within: above(part("text", { as: "p", numeric: true, alignment: "end", content: "$890.00" })) },
};

export const LongText: Story<"text"> = {
  name: "Cut off at one line",
  use: "Use `truncate` where a row must keep its height.",
  args: { as: "p", truncate: true, content: sentence.repeat(2) },
  tested: {
    args: { content: sentence.repeat(4) },
    within: above(part("text", { as: "p", break_word: true, content: sentence.replaceAll(" ", "") })),
  },
};

export const Inverse: Story<"text"> = {
  name: "On a dark surface",
  use: "Use the inverse tones on an inverse background.",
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
