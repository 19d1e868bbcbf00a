import { component, part, type Story } from "../support/index.ts";
import { account, edgeToEdge, logo, mainPages, pageContent, sections } from "../support/shell.ts";

export default {
  title: "Navigation/Frame",
  ...component("frame", {
    within: edgeToEdge,
    frameHeight: 420,
    notes:
      "Put it directly in the `body` of your layout. The drawer opens without JavaScript too. " +
      "An app inside the Shopify admin needs no frame: toasts, the loading bar and the save bar work without one.",
    actions: {
      "polaris-frame#openNavigation": "Opens the drawer, on a small screen.",
      "polaris-frame#closeNavigation": "Closes it.",
    },
    events: {
      "polaris-frame:opened": "The drawer is open.",
      "polaris-frame:closed": "The drawer is closed.",
    },
    keys: {
      Tab: "Reaches the skip link first. While the drawer is open, the rest of the frame is out of reach.",
      Escape: "Closes the drawer and returns focus to its button.",
    },
    differences: [
      "The top bar's button opens the drawer with no wiring, says whether it is open, and gets focus back.",
      "The page behind the drawer is inert, and the drawer closes when the window grows.",
      "`skip_to_content_target` is an id.",
      "The top bar fits beside the `offset`. React's stays as wide as the window.",
    ],
  }),
};

const shell = {
  logo,
  content: pageContent,
  navigation: part("navigation", { location: "/orders", sections }),
  top_bar: part("top_bar", {
    show_navigation_toggle: true,
    search_field: part("top_bar_search_field", { placeholder: "Search" }),
    user_menu: part("top_bar_user_menu", account),
  }),
};

const plainShell = {
  top_bar: part("top_bar", { show_navigation_toggle: true }),
  navigation: part("navigation", { location: "/orders", sections: mainPages }),
  content: pageContent,
};

export const Default: Story<"frame"> = {
  use: "Use it as the layout of an app that runs outside the Shopify admin.",
  args: { ...plainShell },
  tested: { instead: shell },
  parameters: { lifecycle: true },
};

export const SkipLink: Story<"frame"> = {
  args: { ...shell, skip_to_content_target: "AppFrameMain" },
  parameters: { steps: [{ focus: "text=Skip to content >> xpath=.." }] },
};

export const Drawer: Story<"frame"> = { args: { ...shell, show_mobile_navigation: true } };

export const RibbonOffsetAndSidebar: Story<"frame"> = {
  name: "With a notice on every page",
  use: "Use `global_ribbon` for news about the whole account.",
  args: {
    global_ribbon: part("box", {
      padding: "400",
      background: "bg-fill-caution",
      content: "Your trial ends in 3 days.",
    }),
    ...plainShell,
  },
  tested: { args: { ...shell, offset: "60px", sidebar: true } },
};
