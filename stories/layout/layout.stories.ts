import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Layout/Layout",
  ...component("layout", { parts: ["layout_section", "layout_annotated_section"] }),
};

const card = (content: string) => part("card", { content });

export const Default: Story<"layout"> = {
  args: {
    content: [
      part("layout_section", { content: card("Order details") }),
      part("layout_section", { variant: "oneThird", content: card("Tags") }),
    ],
  },
};

export const Annotated: Story<"layout"> = {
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

export const Sectioned: Story<"layout"> = { args: { sectioned: true, content: card("One column") } };
