import { component, part, type Story } from "../support/index.ts";
import { pageContent } from "../support/shell.ts";

export default {
  title: "Feedback/Loading",
  ...component("loading", {
    within: (loading) => part("frame", { content: [loading, pageContent] }),
    frameHeight: 140,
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

export const Default: Story<"loading"> = { args: { active: true } };

export const FollowsTurbo: Story<"loading"> = { args: {} };
