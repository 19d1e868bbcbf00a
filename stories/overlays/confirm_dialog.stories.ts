import { component, element, part, type Story } from "../support/index.ts";

export default {
  title: "Overlays/Confirm dialog",
  ...component("confirm_dialog", {
    frameHeight: 300,
    picture: part("confirm_dialog", { title: "Archive this order?", content: "You can find it again under Archived." }),
    notes:
      "While it is on the page, Turbo asks every `data-turbo-confirm` question through it. Beside that attribute, " +
      "`data-polaris-confirm-title` and `data-polaris-confirm-label` word one question. Its button is red when the method " +
      'is `delete`, and `data-polaris-confirm-destructive` or the same with `"false"` overrules that. A refresh waits for the answer. This example ' +
      "opens it directly, as the page has no Turbo.",
    keys: {
      "Enter, Space": "Chooses the focused button. Focus starts on Cancel.",
      Escape: "Cancels.",
    },
    differences: ["Polaris React has no such component. It looks like its small modal."],
  }),
};

export const Default: Story<"confirm_dialog"> = {
  use: "Put one in the layout. Each question brings its own text, and these options word the rest.",
  args: {
    id: "confirmation",
    title: "Archive this order?",
    content: "You can find it again under Archived.",
    confirm_label: "Archive",
  },
  tested: {
    args: { cancel_label: "Keep" },
    within: (dialog) =>
      element(
        "div",
        {},
        element("button", { type: "button", command: "show-modal", commandfor: "confirmation" }, "Open"),
        dialog,
      ),
  },
  parameters: {
    steps: [{ click: "role=button[name='Open']" }],
    within: (dialog) =>
      element(
        "div",
        {},
        part("button", { content: "Archive", attributes: { command: "show-modal", commandfor: "confirmation" } }),
        dialog,
      ),
  },
};
