import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default {
  title: "Feedback/Progress bar",
  ...component("progress_bar", {
    notes: "The fill needs no JavaScript. When a morph changes `progress`, it moves to the new value.",
    differences: ["Screen readers hear the percentage once, and `accessibility_label` can name the bar."],
  }),
};

export const Default: Story<"progress_bar"> = { args: { progress: 75, accessibility_label: "Import" } };

export const Variations: Story<"progress_bar"> = {
  args: { progress: 40, size: "small", tone: "success", animated: false, aria_labelled_by: "upload" },
  parameters: {
    within: above(
      part("text", { id: "upload", content: "Uploading" }),
      part("progress_bar", { progress: 90, size: "large", tone: "critical", accessibility_label: "Storage" }),
    ),
  },
};
