import { component, part, type Story } from "../support/index.ts";
import { beside, inCard } from "../support/samples.ts";

export default { title: "Feedback/Badge", ...component("badge", { parts: ["badge_pip"] }) };

const tones = ["info", "warning", "critical", "attention", "new", "magic", "read-only", "enabled"] as const;
const strong = ["info-strong", "success-strong", "warning-strong", "critical-strong", "attention-strong"] as const;

export const Default: Story<"badge"> = {
  use: "Use it for the status of a record, in one or two words.",
  args: { content: "Fulfilled" },
};

export const Tones: Story<"badge"> = {
  name: "Good, bad or in need of attention",
  use: "Choose the tone by what the status means for the merchant.",
  args: { tone: "success", content: "Active" },
  tested: {
    args: { content: "success" },
    within: (first) =>
      inCard(beside(...[...tones, ...strong].map((tone) => part("badge", { tone, content: tone })))(first)),
  },
  parameters: {
    within: beside(
      part("badge", { tone: "info", content: "Draft" }),
      part("badge", { tone: "attention", content: "Open" }),
      part("badge", { tone: "warning", content: "On hold" }),
      part("badge", { tone: "critical", content: "Failed" }),
    ),
  },
};

export const Progress: Story<"badge"> = {
  name: "Steps of a process",
  use: "Add `progress` to a status that moves towards done, such as payment.",
  args: { content: "Unfulfilled", progress: "incomplete", tone: "attention" },
  tested: {
    within: beside(
      part("badge", { content: "Partly paid", progress: "partiallyComplete", tone: "warning" }),
      part("badge", { content: "Paid", progress: "complete", tone_and_progress_label_override: "Paid in full:" }),
      part("badge_pip", { tone: "success" }),
      part("badge_pip", { progress: "partiallyComplete", accessibility_label_override: "Half done" }),
    ),
  },
  parameters: {
    within: beside(
      part("badge", { content: "Partly paid", progress: "partiallyComplete", tone: "warning" }),
      part("badge", { content: "Paid", progress: "complete" }),
    ),
  },
};

export const LargeWithIcon: Story<"badge"> = {
  name: "With an icon",
  use: "Add an icon when a word alone is easy to miss.",
  args: { content: "Locked", icon: "LockIcon" },
  tested: { args: { size: "large" } },
};
