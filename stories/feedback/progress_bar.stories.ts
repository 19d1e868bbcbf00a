import { component, part, type Story } from "../support/index.ts";
import { above } from "../support/samples.ts";

export default {
  title: "Feedback/Progress bar",
  ...component("progress_bar", {
    notes: "The fill needs no JavaScript. When a morph changes `progress`, it moves to the new value.",
    differences: ["Screen readers hear the percentage once, and `accessibility_label` can name the bar."],
  }),
};

export const Default: Story<"progress_bar"> = {
  use: "Use it for a task whose end is known. Otherwise use a spinner.",
  args: { progress: 75, accessibility_label: "Import" },
};

export const Variations: Story<"progress_bar"> = {
  name: "Size and tone",
  use: "Make it `small` beside other content, and change its tone to say how things stand.",
  args: { progress: 40, size: "small", tone: "success", accessibility_label: "Upload" },
  tested: {
    args: { accessibility_label: undefined, animated: false, aria_labelled_by: "upload" },
    within: above(
      part("text", { id: "upload", content: "Uploading" }),
      part("progress_bar", { progress: 90, size: "large", tone: "critical", accessibility_label: "Storage" }),
    ),
  },
  parameters: {
    within: above(part("progress_bar", { progress: 90, tone: "critical", accessibility_label: "Storage" })),
  },
};
