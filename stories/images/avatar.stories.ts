import { component, part, type Story } from "../support/index.ts";
import { beside, picture } from "../support/samples.ts";

export default {
  title: "Images and icons/Avatar",
  ...component("avatar", {
    notes: "The picture shows without JavaScript. Only an avatar with a `source` has a controller, for the fallback.",
    events: { "polaris-avatar:failed": "The picture failed to load, and the initials or silhouette took its place." },
  }),
};

const people = ["Ada Obi", "Bo Lind", "Cy Tran", "Di Ruiz", "Éva Kun", "Flo Roy", "李 明"];

export const Default: Story<"avatar"> = {
  use: "Use it for a person or a business. The name chooses its colour.",
  args: { name: "Freya Nouri", initials: "FN" },
  tested: { within: beside(...people.map((name) => part("avatar", { name, initials: name.charAt(0) }))) },
};

export const PictureAndFallback: Story<"avatar"> = {
  name: "With a picture",
  use: "Give `initials` too, which show if the picture fails to load.",
  args: { name: "Ada Obi", initials: "AO", size: "xl", source: picture() },
  tested: {
    within: beside(part("avatar", { name: "Bo Lind", initials: "BL", size: "xl", source: "data:image/png,broken" })),
  },
};

export const Sizes: Story<"avatar"> = {
  name: "A customer without a name",
  use: "Without initials it is a silhouette.",
  args: { customer: true, accessibility_label: "A guest", size: "lg" },
  tested: {
    args: { size: "xs" },
    within: beside(
      ...(["sm", "md", "lg", "xl"] as const).flatMap((size) => [
        part("avatar", { size }),
        part("avatar", { size, initials: "WWW" }),
      ]),
    ),
  },
};
