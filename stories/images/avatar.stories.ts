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
  args: { name: "Freya Nouri", initials: "FN" },
  parameters: { within: beside(...people.map((name) => part("avatar", { name, initials: name.charAt(0) }))) },
};

export const Sizes: Story<"avatar"> = {
  args: { customer: true, size: "xs", accessibility_label: "A guest" },
  parameters: {
    within: beside(
      ...(["sm", "md", "lg", "xl"] as const).flatMap((size) => [
        part("avatar", { size }),
        part("avatar", { size, initials: "WWW" }),
      ]),
    ),
  },
};

export const PictureAndFallback: Story<"avatar"> = {
  args: { name: "Ada Obi", initials: "AO", size: "xl", source: picture() },
  parameters: {
    within: beside(part("avatar", { name: "Bo Lind", initials: "BL", size: "xl", source: "data:image/png,broken" })),
  },
};
