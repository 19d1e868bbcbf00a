import { component, element, part, scaffold, type Story } from "../support/index.ts";
import { mainPages, sections } from "../support/shell.ts";

export default {
  title: "Navigation/Navigation",
  ...component("navigation", {
    parts: ["navigation_section", "navigation_item"],
    // Polaris React's navigation only works inside a frame.
    within: (navigation) => scaffold(part("frame", { content: navigation })),
    frameHeight: 260,
    notes:
      "Give it `location` and `sections`, and the page arrives with its current item marked. Items whose partial " +
      "was not told the location are matched in the browser, after every visit, so such a navigation can be cached " +
      "or `data-turbo-permanent`. Paths are compared by whole segments, without query, fragment or final slash; " +
      "an item for `/` needs `exact_match`. On a small screen an item with sub-items opens them instead of " +
      "leading anywhere, so repeat its page among them.",
    keys: {
      Enter: "Follows a link. On a small screen, opens or closes an item's sub-items.",
      "Enter, Space": "On the rollup's button, shows or hides the other items.",
    },
    differences: [
      "The current item has `aria-current`, and the rollup's button `aria-expanded`.",
      "A link to the current page is followed, and a disabled one has no address.",
      "`context_control` shows on small screens, where the top bar hides its own. React never shows it, nor a logo.",
      "`selected` on a link works as `matches` does, and the rollup opens without a transition.",
      "Of sub-items that differ only in their query, the one whose query is in the `location` is current. React marks the longest.",
    ],
  }),
};

const view = { icon: "ViewIcon", accessibility_label: "View your store", url: "/store" } as const;

export const Default: Story<"navigation"> = {
  use: "Give it to a frame, with the current path as `location`.",
  args: { location: "/orders", sections: mainPages },
  tested: { instead: { location: "/orders?page=2", sections } },
};

export const SubItems: Story<"navigation"> = {
  name: "With pages under an item",
  use: "Sub-items show while their parent or one of them is current.",
  args: {
    location: "/orders/drafts",
    sections: [
      {
        items: [
          {
            label: "Orders",
            url: "/orders",
            icon: "OrderIcon",
            sub_navigation_items: [
              { label: "Drafts", url: "/orders/drafts" },
              { label: "Shipping labels", url: "/orders/labels" },
            ],
          },
        ],
      },
    ],
  },
  tested: { instead: { location: "/orders/labels/7", sections } },
  parameters: { steps: [{ hover: "role=link[name='Abandoned checkouts']" }] },
};

export const SectionsAndActions: Story<"navigation"> = {
  name: "A section with a title",
  use: "Set apart a group of items, with an action that adds to it.",
  args: {
    location: "/",
    sections: [
      {
        title: "Sales channels",
        action: { icon: "PlusCircleIcon", accessibility_label: "Add a channel", url: "/channels/new" },
        items: [{ label: "Online store", url: "/online", icon: "StoreIcon" }],
      },
    ],
  },
  tested: {
    instead: {
      location: "/reports",
      sections: [
        {
          fill: true,
          location: "/reports",
          items: [
            {
              label: "Analytics",
              url: "/analytics",
              match_paths: ["/reports"],
              location: "/reports",
              icon: "ChartVerticalIcon",
            },
            {
              label: "Home",
              url: "/",
              exclude_paths: ["/reports"],
              icon: "HomeIcon",
              should_resize_icon: true,
              new: true,
            },
            { label: "Finance", url: "/finance", icon: "BankIcon", disabled: true, matches: false },
            {
              label: "Content",
              url: "/content",
              icon: "ContentIcon",
              sub_navigation_items: [{ label: "Files", url: "/files", new: true }],
            },
            { label: "Help", url: "https://example.com", external: true, accessibility_label: "Help, in a new tab" },
            {
              label: "Feedback",
              icon: "ChatIcon",
              selected: false,
              badge: part("badge", { tone: "info", content: "Beta" }),
            },
          ],
        },
        {
          title: "Sales channels",
          separator: true,
          action: { icon: "PlusCircleIcon", accessibility_label: "Add a channel", tooltip: { text: "Add a channel" } },
          items: [
            { label: "Online store", url: "/online", icon: "StoreIcon", secondary_action: view },
            {
              label: "Point of sale",
              url: "/pos",
              icon: "LocationIcon",
              badge: "2",
              display_actions_on_hover: true,
              secondary_actions: [view, { icon: "PinIcon", accessibility_label: "Pin" }],
            },
            {
              label: "Wholesale for cafés and restaurants in the whole region",
              url: "/wholesale",
              icon: "DeliveryIcon",
              truncate_text: true,
            },
          ],
        },
      ],
    },
  },
  parameters: { steps: [{ hover: "text=Point of sale" }] },
};

export const Rollup: Story<"navigation"> = {
  name: "Hiding the rest of a long list",
  use: "Use `rollup` to show the first few items and fold the others away.",
  args: {
    location: "/marketing",
    sections: [
      {
        rollup: { after: 2, view: "Show all", hide: "Show fewer", active_path: "/marketing" },
        items: [
          { label: "Orders", url: "/orders", icon: "OrderIcon" },
          { label: "Products", url: "/products", icon: "ProductIcon" },
          { label: "Customers", url: "/customers", icon: "PersonIcon" },
          { label: "Marketing", url: "/marketing", icon: "TargetIcon" },
          { label: "Discounts", url: "/discounts", icon: "DiscountIcon" },
        ],
      },
    ],
  },
  parameters: { steps: [{ click: "role=button[name='Show all']" }, { hover: "text=Orders" }], lifecycle: true },
};

export const MatchedInTheBrowser: Story<"navigation"> = {
  args: {
    location: "/orders/labels",
    aria_labelled_by: "menu-name",
    content: [
      element("span", { id: "menu-name", hidden: "hidden" }, "Main menu"),
      ...sections.map((section) => part("navigation_section", section)),
      element(
        "ul",
        { class: "Polaris-Navigation__Section" },
        part("navigation_item", { label: "Settings", url: "/settings", icon: "SettingsIcon" }),
      ),
    ],
  },
};

export const ContextControl: Story<"navigation"> = {
  args: {
    location: "/",
    sections,
    context_control: part("box", { padding: "400", color: "text-inverse", content: "Harbour Goods" }),
  },
};
