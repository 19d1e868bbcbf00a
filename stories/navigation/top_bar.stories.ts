import { component, part, type Story } from "../support/index.ts";
import { picture } from "../support/samples.ts";
import { account, edgeToEdge, logo } from "../support/shell.ts";

export default {
  title: "Navigation/Top bar",
  ...component("top_bar", {
    parts: ["top_bar_search_field", "top_bar_menu", "top_bar_user_menu"],
    within: (top_bar) => edgeToEdge(part("frame", { logo, top_bar })),
    frameHeight: 260,
    notes:
      'The logo is the frame\'s. For results from your server, put a Turbo Frame with `target="_top"` in ' +
      "`search_results`, and give the search field a `url` and that frame's id as `turbo_frame`. " +
      "The menus are popovers, with their keys and events.",
    actions: {
      "polaris-top-bar#clear": "Empties the search field.",
      "polaris-top-bar#dismiss": "Hides the results.",
    },
    events: {
      "polaris-top-bar:search": "Typing has paused. `detail.query` is the text.",
      "polaris-top-bar:dismissed": "The results were dismissed.",
    },
    keys: {
      "Down arrow": "In the search field, shows the results and moves to the first.",
      Enter: "In a search field with a `url`, submits the query.",
      Escape: "Hides the results and keeps the query.",
      Tab: "Moves through the results, and hides them on leaving.",
    },
    differences: [
      "Results show and hide by themselves, and their number is announced.",
      "The search is a landmark, and tabbing past the clear button keeps the query.",
    ],
  }),
};

const user_menu = part("top_bar_user_menu", account);
const search_results = part("action_list", {
  items: [
    { content: "Linen shirt", url: "/products/1" },
    { content: "Linen trousers", url: "/products/2" },
  ],
});
const help = {
  activator_content: part("icon", { source: "QuestionCircleIcon" }),
  accessibility_label: "Help",
  actions: [{ items: [{ content: "Community forums", icon: "ChatIcon" as const }] }],
};
const message = {
  title: "New: saved views",
  description: "Keep the filters that you use most.",
  link: { to: "/changelog", content: "Read more" },
  action: { content: "Dismiss" },
  badge: { content: "New", tone: "info" as const },
};

export const Default: Story<"top_bar"> = {
  use: "Give it to a frame, with the menu of the person who is signed in.",
  args: { show_navigation_toggle: true, user_menu },
  tested: {
    args: {
      search_field: part("top_bar_search_field", { placeholder: "Search", name: "q" }),
      search_results,
      secondary_menu: part("top_bar_menu", help),
    },
  },
  parameters: { steps: [{ fill: "role=searchbox", with: "linen" }] },
};

export const Results: Story<"top_bar"> = {
  name: "With a search",
  use: "Give the field a `url`, and put what was found in `search_results`.",
  args: {
    search_results,
    search_results_visible: true,
    search_field: part("top_bar_search_field", { value: "linen", url: "/search" }),
  },
  tested: {
    args: {
      search_field: part("top_bar_search_field", {
        value: "linen",
        url: "/search",
        turbo_frame: "results",
        active: true,
        focused: false,
        show_focus_border: true,
      }),
      user_menu,
      search_results_overlay_visible: true,
      context_control: part("box", { padding: "400", color: "text-inverse", content: "Harbour Goods" }),
    },
  },
};

export const UserMenu: Story<"top_bar"> = {
  args: {
    logo_suffix: part("badge", { content: "Plus", tone: "info" }),
    user_menu: part("top_bar_user_menu", {
      ...account,
      message,
      avatar: picture(),
      accessibility_label: "Robin, Harbour Goods",
    }),
  },
  parameters: { steps: [{ click: "role=button[name='Robin, Harbour Goods']" }], lifecycle: true },
};

export const Menu: Story<"top_bar"> = {
  name: "With a second menu",
  use: "Use `secondary_menu` for help or notifications.",
  args: { secondary_menu: part("top_bar_menu", help), user_menu },
  tested: {
    instead: {
      secondary_menu: part("top_bar_menu", { ...help, open: true, custom_width: "280px", message, user_menu: false }),
      user_menu: part("top_bar_user_menu", {
        ...account,
        custom_activator: "Account",
        custom_width: "200px",
        open: false,
      }),
    },
  },
};
