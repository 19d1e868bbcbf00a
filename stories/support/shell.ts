import type { PartialOptions } from "stimulus-polaris/partials";
import { picture } from "./samples.ts";
import { element, part, type Tree } from "./tree.ts";

export const logo = {
  top_bar_source: picture("#2c6ecb", 86, 24),
  contextual_save_bar_source: picture("#29845a", 86, 24),
  url: "/",
  accessibility_label: "Harbour Goods",
  width: 86,
};

export const sections: PartialOptions<"navigation_section", Tree>[] = [
  {
    items: [
      { label: "Home", url: "/", exact_match: true, icon: "HomeIcon" },
      {
        label: "Orders",
        url: "/orders",
        icon: "OrderIcon",
        matched_item_icon: "OrderFilledIcon",
        badge: "15",
        sub_navigation_items: [
          { label: "Drafts", url: "/orders/drafts" },
          { label: "Shipping labels", url: "/orders/labels" },
          { label: "Abandoned checkouts", url: "/orders/abandoned" },
        ],
      },
      {
        label: "Products",
        url: "/products",
        icon: "ProductIcon",
        sub_navigation_items: [{ label: "Collections", url: "/collections" }],
      },
    ],
  },
];

export const mainPages: typeof sections = [
  {
    items: [
      { label: "Orders", url: "/orders", icon: "OrderIcon" },
      { label: "Products", url: "/products", icon: "ProductIcon" },
    ],
  },
];

export const account: PartialOptions<"top_bar_user_menu", Tree> = {
  name: "Robin",
  detail: "Harbour Goods",
  initials: "R",
  actions: [{ items: [{ content: "Your account", icon: "PersonIcon" }, { content: "Sign out" }] }],
};

export const pageContent = part("box", { padding: "400", content: part("card", { content: "Your page goes here." }) });

/** Lets a frame fill the window, over the padding that examples have. */
export function edgeToEdge(frame: Tree): Tree {
  return element("div", { style: "position: absolute; inset: 0" }, frame);
}
