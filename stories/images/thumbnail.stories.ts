import { component, part, type Story } from "../support/index.ts";
import { beside, picture } from "../support/samples.ts";

export default { title: "Images and icons/Thumbnail", ...component("thumbnail") };

const shirt = { source: picture(), alt: "Blue shirt" };

export const Default: Story<"thumbnail"> = {
  use: "Use it to help people recognise a product in a list.",
  args: shirt,
};

export const Sizes: Story<"thumbnail"> = {
  name: "Sizes",
  use: "Use `large` where the picture matters most, and the small sizes in rows.",
  args: { ...shirt, size: "large" },
  parameters: {
    within: beside(part("thumbnail", { ...shirt, size: "small" }), part("thumbnail", { ...shirt, size: "extraSmall" })),
  },
};

export const Icon: Story<"thumbnail"> = {
  name: "Without a picture",
  use: "Name an icon for a file or a product that has no picture.",
  args: { source: "NoteIcon", alt: "Document" },
  tested: { args: { transparent: true } },
};
