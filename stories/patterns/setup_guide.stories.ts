import { each, part, pattern, when, withLoops, type Story, type Tree } from "../support/index.ts";

export default {
  title: "Patterns/Setup guide",
  ...pattern(
    "The first steps in an app, at the top of its home page. The server decides which are done, and opens the next " +
      "one. Dismiss hides the guide at once and sends its form: store that for the shop, and leave the guide out " +
      "from then on.",
  ),
};

const steps = [
  { title: "Name the sender", text: "Customers see it on every alert.", action: "Change sender", url: "/settings" },
  {
    title: "Choose products",
    text: "Customers can ask for an alert when these sell out.",
    action: "Choose products",
    url: "/products",
  },
  { title: "Send a test", text: "See an alert as your customers will.", action: "Send a test", url: "/alerts/new" },
].map((step, index) => ({ ...step, done: index === 0, current: index === 1 }));

const step = ({ title, text, action, url, done, current }: (typeof steps)[number]): Tree =>
  part("inline_grid", {
    columns: "auto minmax(0, 1fr)",
    gap: "200",
    align_items: "start",
    content: [
      part("box", {
        content: when(
          done,
          part("icon", { source: "CheckCircleIcon", tone: "success", accessibility_label: "Done" }),
          part("icon", { source: "ClockIcon", tone: "subdued", accessibility_label: "To do" }),
        ),
      }),
      part("box", {
        content: part("collapsible", {
          open: current,
          activator: part("button", { variant: "monochromePlain", text_align: "start", content: title }),
          content: part("box", {
            padding_block: "200",
            content: part("block_stack", {
              gap: "200",
              inline_align: "start",
              content: [
                part("text", { as: "p", tone: "subdued", content: text }),
                when(
                  current,
                  part("button", { variant: "primary", url, content: action }),
                  part("button", { url, content: action }),
                ),
              ],
            }),
          }),
        }),
      }),
    ],
  });

const guide = part("section", {
  heading: "Setup guide",
  attributes: { "data-controller": "polaris-dismissible" },
  actions: [{ content: "Dismiss", submit: true, attributes: { "data-action": "polaris-dismissible#dismiss" } }],
  content: part("block_stack", {
    gap: "300",
    content: [
      part("text", { as: "p", id: "setup-progress", tone: "subdued", content: "1 of 3 steps done" }),
      part("progress_bar", { progress: 33, size: "small", tone: "primary", aria_labelled_by: "setup-progress" }),
      each("step", steps, step),
    ],
  }),
});

export const Default: Story<"page"> = withLoops({
  use: "Copy it for a home page that a merchant sees before the app is set up.",
  args: {
    title: "Restock alerts",
    content: part("form", { action: "/setup_guide", method: "delete", content: guide }),
  },
});
