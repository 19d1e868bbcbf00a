import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Layout/Layout",
  ...component("layout", { parts: ["layout_section", "layout_annotated_section"] }),
};

const card = (content: string) => part("card", { content });

export const Default: Story<"layout"> = {
  use: "Use it in a page for a main column and a side column. They stack on a phone.",
  args: {
    content: [
      part("layout_section", { content: card("Order details") }),
      part("layout_section", { variant: "oneThird", content: card("Tags") }),
    ],
  },
};

export const Annotated: Story<"layout"> = {
  name: "Settings with explanations",
  use: "Use annotated sections when each card needs a few words beside it.",
  args: {
    content: ["Store details", "Store address"].map((title, index) =>
      part("layout_annotated_section", {
        id: `setting-${index}`,
        title,
        description: "Customers see this on their receipts.",
        content: card("Fields"),
      }),
    ),
  },
};

export const Sectioned: Story<"layout"> = {
  name: "One column",
  use: "Use `sectioned` when there is only one section.",
  args: { sectioned: true, content: card("One column") },
};
