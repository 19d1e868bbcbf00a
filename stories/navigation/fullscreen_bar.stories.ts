import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Navigation/Fullscreen bar",
  ...component("fullscreen_bar", {
    differences: [
      "`back_action` stands for `onAction`.",
      "The button's name for screen readers starts with the word that it shows.",
    ],
  }),
};

const content = part("box", {
  padding: "400",
  content: part("text", { as: "h1", variant: "headingLg", content: "Edit theme" }),
});

export const Default: Story<"fullscreen_bar"> = {
  use: "Put it at the top of a full-screen editor, as the way out.",
  args: { back_action: { url: "#themes" }, content },
};
