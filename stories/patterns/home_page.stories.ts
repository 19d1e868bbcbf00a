import { part, pattern, withLoops, type Story, type Tree } from "../support/index.ts";
import { Default as metrics } from "./metrics.stories.ts";
import { Default as setupGuide } from "./setup_guide.stories.ts";

export default {
  title: "Patterns/Home page",
  ...pattern(
    "What a merchant sees on opening the app: the [setup guide](?path=/docs/patterns-setup-guide--docs) until it is " +
      "done or dismissed, then [metrics](?path=/docs/patterns-metrics--docs), then a way to help.",
  ),
};

const contentOf = ({ parameters }: Story<"page">): Tree => (parameters!.written as { content: Tree }).content;

const help = part("footer_help", {
  content: ["Learn more about ", part("link", { url: "/help", content: "restock alerts" })],
});

export const Default: Story<"page"> = withLoops({
  use: "Copy it for an app's first page.",
  args: {
    title: "Restock alerts",
    primary_action: { content: "Create alert", url: "/alerts/new" },
    content: part("block_stack", {
      gap: "400",
      content: [contentOf(setupGuide), contentOf(metrics), help],
    }),
  },
});
