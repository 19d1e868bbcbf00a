import { component, part, type Story } from "../support/index.ts";
import { picture } from "../support/samples.ts";

export default {
  title: "Images and icons/Video thumbnail",
  ...component("video_thumbnail", {
    within: (content) => part("box", { max_width: "320px", content }),
    differences: [
      "`action` stands for `onClick`.",
      "The button's name for screen readers ends with the time that it shows.",
      "A video of exactly one hour shows 1:00:00. React shows 0:00.",
    ],
  }),
};

const thumbnail_url = picture("#91d0ff", 320, 180);

export const Default: Story<"video_thumbnail"> = {
  use: "Use it as the way into a video, most often in a media card.",
  args: { thumbnail_url, video_length: 80, action: { url: "#video" } },
};

export const Progress: Story<"video_thumbnail"> = {
  name: "Partly watched",
  use: "Show how far the merchant has come, in seconds.",
  args: { thumbnail_url, video_length: 3725, video_progress: 1500, show_video_progress: true },
  tested: { args: { accessibility_label: "Resume the webinar, 1:02:05" } },
};
