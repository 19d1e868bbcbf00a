import { dismissible } from "../support/dismissible.ts";
import { component, element, part, type Story } from "../support/index.ts";
import { picture } from "../support/samples.ts";

export default { title: "Layout/Media card", ...component("media_card", dismissible) };

const args = {
  title: "Getting started",
  description: "See how other shops found their first customers.",
  primary_action: { content: "Watch", url: "#video" },
  content: element("img", {
    src: picture("#91d0ff", 320, 180),
    alt: "",
    style: "display: block; width: 100%; height: 100%; object-fit: cover",
  }),
};

export const Default: Story<"media_card"> = {
  use: "Use it to teach or to announce something, with a picture or a video.",
  args: { ...args },
  tested: {
    args: { dismissible: true, popover_actions: [{ content: "Remind me later" }, { content: "Give feedback" }] },
  },
  parameters: { steps: [{ click: "[aria-label=Actions]" }] },
};

export const Portrait: Story<"media_card"> = {
  name: "In a narrow column",
  use: "Use `portrait` to put the picture above the text.",
  args: { ...args, portrait: true },
  tested: { args: { size: "small", secondary_action: { content: "Read more", plain: true } } },
  parameters: { within: (card) => part("box", { max_width: "320px", content: card }) },
};
