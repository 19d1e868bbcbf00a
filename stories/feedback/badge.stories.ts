import { component, part, type Story } from "../support/index.ts";
import { beside, inCard } from "../support/samples.ts";

export default { title: "Feedback/Badge", ...component("badge", { parts: ["badge_pip"] }) };

const tones = ["info", "warning", "critical", "attention", "new", "magic", "read-only", "enabled"] as const;
const strong = ["info-strong", "success-strong", "warning-strong", "critical-strong", "attention-strong"] as const;

export const Default: Story<"badge"> = { args: { content: "Fulfilled" } };

export const Tones: Story<"badge"> = {
  args: { content: "success", tone: "success" },
  parameters: {
    within: (first) =>
      inCard(beside(...[...tones, ...strong].map((tone) => part("badge", { tone, content: tone })))(first)),
  },
};

export const Progress: Story<"badge"> = {
  args: { content: "Unfulfilled", progress: "incomplete", tone: "attention" },
  parameters: {
    within: beside(
      part("badge", { content: "Partly paid", progress: "partiallyComplete", tone: "warning" }),
      part("badge", { content: "Paid", progress: "complete", tone_and_progress_label_override: "Paid in full:" }),
      part("badge_pip", { tone: "success" }),
      part("badge_pip", { progress: "partiallyComplete", accessibility_label_override: "Half done" }),
    ),
  },
};

export const LargeWithIcon: Story<"badge"> = { args: { content: "Locked", icon: "LockIcon", size: "large" } };
