import { component, part, type Story } from "../support/index.ts";
import { beside, picture } from "../support/samples.ts";

export default { title: "Images and icons/Thumbnail", ...component("thumbnail") };

const shirt = { source: picture(), alt: "Blue shirt" };

export const Default: Story<"thumbnail"> = { args: shirt };

export const Sizes: Story<"thumbnail"> = {
  args: { ...shirt, size: "large" },
  parameters: {
    within: beside(part("thumbnail", { ...shirt, size: "small" }), part("thumbnail", { ...shirt, size: "extraSmall" })),
  },
};

export const Icon: Story<"thumbnail"> = { args: { source: "NoteIcon", alt: "Document", transparent: true } };
