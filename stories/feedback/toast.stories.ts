import { component, part, scaffold, type Story, type Tree } from "../support/index.ts";

const inManager =
  (...earlier: Tree[]) =>
  (toast: Tree): Tree =>
    scaffold(part("toast_manager", { id: "toasts", content: [...earlier, toast] }));

export default {
  title: "Feedback/Toast",
  ...component("toast", {
    within: inManager(),
    frameHeight: 160,
    unwritten: ["duration"],
    parts: ["toast_manager"],
    notes:
      "A toast may stand anywhere in a page, a frame or a stream. Put `toast_manager` in the layout to hold flash " +
      "messages, to give streams a target, and for `showToast(content, { error, duration, action, onDismiss })`, which " +
      "`stimulus-polaris` exports. Inside the Shopify admin, App Bridge draws it. These examples stay for an hour.",
    actions: { "polaris-toast#dismiss": "Dismisses it." },
    events: { "polaris-toast:dismissed": "Its time is up, or it has been dismissed or acted on." },
    keys: {
      Tab: "Reaches its buttons at the end of the page or the modal, and stops the clock while there.",
      "Enter, Space": "Runs its action, or dismisses it.",
      Escape: "Dismisses the toasts if one has focus or nothing else is open.",
    },
    differences: [
      "It needs no frame, and its buttons work over a modal.",
      "Hovering or focusing any toast stops the clock and spreads the pile, and so that none is missed, the clock also stops in a hidden tab.",
      "The close button has a name and a focus ring, and running the action dismisses the toast.",
      "`url` takes the place of `onClick`.",
    ],
  }),
};

const duration = 3_600_000;

export const Default: Story<"toast"> = {
  use: "Confirm in two or three words that something was done.",
  args: { content: "Message sent", duration },
};

export const Failure: Story<"toast"> = {
  name: "When something failed",
  use: "Use `error` for a passing failure. What the merchant must fix belongs in a banner.",
  args: { content: "Server error", error: true, duration },
  tested: { args: { id: "failure" } },
};

export const WithAnAction: Story<"toast"> = {
  name: "With a way to undo",
  use: "Offer one action, and only one that can also be done elsewhere.",
  args: { content: "Image deleted", action: { content: "Undo", url: "#undo" }, duration },
  tested: { args: { icon: "DeleteIcon" } },
};

export const Magic: Story<"toast"> = {
  args: { content: "Description written", tone: "magic", icon: "MagicIcon", url: "#description", duration },
};

export const Piled: Story<"toast"> = {
  name: "Several at once",
  use: "Render as many as you have. They pile up, with the newest in front.",
  args: { content: "Product published", duration },
  parameters: {
    within: inManager(
      part("toast", { content: "Product created", duration }),
      part("toast", { content: "Product updated", duration }),
    ),
  },
};
