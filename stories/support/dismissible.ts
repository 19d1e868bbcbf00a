import type { ComponentDocs } from "./index.ts";

/** What the pages of the cards that can be dismissed share. */
export const dismissible: ComponentDocs = {
  notes:
    "A dismissed card stays hidden through a morph. To keep it away for good, tell your server when it is dismissed.",
  actions: { "polaris-dismissible#dismiss": "Hides the card." },
  events: {
    "polaris-dismissible:dismiss": "The card is about to be hidden. Cancel the event to keep it.",
    "polaris-dismissible:dismissed": "The card is hidden.",
  },
  differences: ["`dismissible` stands for `onDismiss`. The card hides itself, and focus moves to the next control."],
};
