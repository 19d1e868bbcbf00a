import { component, part, type Story } from "../support/index.ts";
import { inCard, picture } from "../support/samples.ts";

export default {
  title: "Layout/Empty state",
  ...component("empty_state", {
    within: inCard,
    picture: part("empty_state", {
      heading: "Manage your transfers",
      image: picture("#91d0ff", 48, 48),
      action: { content: "Add transfer" },
    }),
    differences: ["The picture shows as it loads, with no grey disc before it."],
  }),
};

const args = {
  heading: "Manage your transfers",
  content: "Track and receive what suppliers send you.",
  image: picture("#91d0ff", 226, 226),
};

export const Default: Story<"empty_state"> = {
  use: "Show it in place of a list that has no records yet, with the action that makes the first.",
  args: { ...args, action: { content: "Add transfer" } },
  tested: { args: { secondary_action: { content: "Learn more", url: "#help" } } },
};

export const FullWidth: Story<"empty_state"> = {
  name: "With more to say",
  use: "Widen it and add a footer when there is a second way to begin.",
  args: { ...args, full_width: true, footer_content: "You can also import a file." },
  tested: { args: { large_image: picture("#ffd6a4", 452, 120), image_contained: true } },
};
