import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Shopify admin/App window",
  ...component("app_window", {
    notes:
      "Shopify allows it only after a merchant's action, and not from the menu. A `title_bar` and a " +
      "`contextual_save_bar` on the page inside it go to the window's own bar.",
    actions: {
      "polaris-app-window#open": "Opens it.",
      "polaris-app-window#close": "Closes it.",
    },
    events: {
      "polaris-app-window:open": "Before `open` opens it. Cancel it to keep it closed.",
      "polaris-app-window:opened": "The admin shows it.",
      "polaris-app-window:closed": "It has closed. Refresh here what the merchant may have changed in it.",
    },
    differences: ["Polaris React has no such component. App Bridge's element is `s-app-window`."],
  }),
};

export const Default: Story<"app_window"> = {
  use: "Use it for a task that needs the whole screen, such as an editor.",
  args: { id: "editor", src: "#editor", activator: part("button", { content: "Open the editor" }) },
};
