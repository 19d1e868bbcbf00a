import { component, type Story } from "../support/index.ts";
import { picture } from "../support/samples.ts";

export default {
  title: "Images and icons/Image",
  ...component("image", { differences: ["Pass other attributes, such as `sizes` and `loading`, in `attributes`."] }),
};

export const Default: Story<"image"> = {
  use: "Use it for a picture that needs no frame. For a product, use a thumbnail.",
  args: { source: picture(), alt: "A white disc" },
  tested: {
    args: {
      source_set: [
        { source: picture("#ffd6a4"), descriptor: "1x" },
        { source: picture("#ffd6a4", 240, 240), descriptor: "2x" },
      ],
      cross_origin: "anonymous",
      width: "96",
      height: "96",
    },
  },
};
