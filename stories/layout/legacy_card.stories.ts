import { component, element, part, type Story } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

export default {
  title: "Layout/Legacy card",
  ...component("legacy_card", {
    parts: ["legacy_card_header", "legacy_card_section", "legacy_card_subsection"],
    notes: "The first and last section get their extra padding from CSS, also inside a form or a Turbo Frame.",
  }),
};

const section = (content: string) => part("legacy_card_section", { content });

export const Default: Story<"legacy_card"> = {
  use: "Use it when you port a page that has it. In a new page, use a card.",
  args: { title: "Online store", sectioned: true, content: "A summary of how your store is doing." },
  tested: { args: { actions: [{ content: "Edit" }] } },
};

export const Sections: Story<"legacy_card"> = {
  name: "With sections",
  use: "Divide it when it holds several kinds of information.",
  args: {
    title: "Customer",
    content: [
      part("legacy_card_section", { title: "Contact", content: "marta@example.com" }),
      part("legacy_card_section", { title: "Address", content: "12 Harbour Road" }),
    ],
  },
  tested: {
    instead: {
      content: [
        part("legacy_card_header", {
          title: "Customer",
          actions: [{ content: "Edit" }],
          content: part("badge", { content: "New" }),
        }),
        part("legacy_card_section", {
          title: "Addresses",
          actions: [{ content: "Remove", destructive: true }],
          content: ["12 Harbour Road", "4 Mill Lane"].map((content) => part("legacy_card_subsection", { content })),
        }),
        part("legacy_card_section", { flush: true, content: placeholder("Flush") }),
        part("legacy_card_section", { title: "Map", full_width: true, content: placeholder("Full width") }),
        part("legacy_card_section", { subdued: true, hide_on_print: true, content: "No orders yet." }),
      ],
    },
  },
};

export const FooterActions: Story<"legacy_card"> = {
  name: "With actions at its foot",
  use: "Put there what moves the card's subject on. Several secondary actions become a menu.",
  args: {
    title: "Shipment 1234",
    content: section("Two items are ready to go."),
    primary_footer_action: { content: "Add tracking" },
    secondary_footer_actions: [
      { content: "Edit shipment", url: "#edit" },
      { content: "Cancel shipment", destructive: true },
    ],
  },
  tested: { args: { secondary_footer_actions_disclosure_text: "Other", footer_action_alignment: "left" } },
  parameters: { steps: [{ click: "text=Other" }] },
};

export const SectionsInsideOtherElements: Story<"legacy_card"> = {
  args: {
    subdued: true,
    hide_on_print: true,
    content: element(
      "form",
      {},
      element("div", {}, section("First"), section("Second")),
      section("Third"),
      element("div", {}, section("Last")),
    ),
  },
};
