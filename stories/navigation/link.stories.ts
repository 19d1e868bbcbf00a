import { component, element, part, type Story } from "../support/index.ts";
import { beside } from "../support/samples.ts";

export default {
  title: "Navigation/Link",
  ...component("link", { notes: "Inside a banner it takes the colour of the text by itself." }),
};

export const Default: Story<"link"> = {
  use: "Use it to lead to another page from within a sentence.",
  args: { url: "#orders", content: "fulfilling orders" },
  parameters: { within: (link) => element("p", {}, "Learn more about ", link, ".") },
};

export const Variations: Story<"link"> = {
  name: "In a new tab",
  use: "Use `external` for a page outside your app, and say so in its label.",
  args: { url: "#help", external: true, content: "Help centre", accessibility_label: "Help centre, in a new tab" },
  tested: {
    within: beside(
      part("link", { url: "#terms", target: "_top", monochrome: true, content: "Terms" }),
      part("link", { url: "#1001", id: "order", data_primary_link: true, remove_underline: true, content: "#1001" }),
      element(
        "form",
        { id: "resend" },
        part("link", { submit: true, form: "resend", name: "send", value: "again", content: "Send it again" }),
      ),
    ),
  },
};
