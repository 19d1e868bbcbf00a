import { component, part, type Story, type Tree } from "../support/index.ts";

const inManager =
  (...earlier: Tree[]) =>
  (toast: Tree): Tree =>
    part("toast_manager", { id: "toasts", content: [...earlier, toast] });

export default {
  title: "Feedback/Toast",
  ...component("toast", {
    within: inManager(),
    frameHeight: 160,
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

export const Default: Story<"toast"> = { args: { content: "Message sent", duration } };

export const Failure: Story<"toast"> = { args: { content: "Server error", error: true, id: "failure", duration } };

export const WithAnAction: Story<"toast"> = {
  args: { content: "Image deleted", icon: "DeleteIcon", action: { content: "Undo", url: "#undo" }, duration },
};

export const Magic: Story<"toast"> = {
  args: { content: "Description written", tone: "magic", icon: "MagicIcon", url: "#description", duration },
};

export const Piled: Story<"toast"> = {
  args: { content: "Product published", duration },
  parameters: {
    within: inManager(
      part("toast", { content: "Product created", duration }),
      part("toast", { content: "Product updated", duration }),
    ),
  },
};
