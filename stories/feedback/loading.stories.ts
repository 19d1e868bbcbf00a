import { component, part, type Story, type Tree } from "../support/index.ts";
import { pageContent } from "../support/shell.ts";

const tested = { within: (loading: Tree): Tree => part("frame", { content: [loading, pageContent] }) };

export default {
  title: "Feedback/Loading",
  ...component("loading", {
    frameHeight: 60,
    notes:
      "Put one in your layout, with or without a frame. It takes the place of Turbo's own progress bar, and " +
      "with App Bridge on the page it switches the admin's bar instead.",
    actions: {
      "polaris-loading#start": "Shows it for work of your own.",
      "polaris-loading#stop": "Ends one `start`. It hides when all have ended.",
    },
    differences: [
      "It follows Turbo by itself. React's shows whenever it is mounted, as this one does with `active`.",
      "It waits 150 ms before it shows, and reports no made-up percentage to screen readers.",
    ],
  }),
};

export const Default: Story<"loading"> = {
  use: "With `active` it shows at once, as on a page that is still waiting for work.",
  args: { active: true },
  tested,
};

export const FollowsTurbo: Story<"loading"> = {
  name: "In a layout",
  use: "Without options it stays hidden until a Turbo visit or submission is slow.",
  args: {},
  tested,
};
