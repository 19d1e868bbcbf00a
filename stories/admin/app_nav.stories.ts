import { component, type Story } from "../support/index.ts";

export default {
  title: "Shopify admin/App nav",
  ...component("app_nav", {
    notes:
      'Put one in the layout. In the admin, a click in the menu is a Turbo visit; with `data-turbo="false"` in ' +
      "`attributes`, it loads the frame again. This page shows the links that it draws outside the admin.",
    differences: ["Polaris React has no such component. App Bridge's element is `s-app-nav`."],
  }),
};

export const Default: Story<"app_nav"> = {
  use: "List the app's main pages. The `home` item is where the app's name leads.",
  args: {
    items: [
      { label: "Home", url: "/home", home: true },
      { label: "Bundles", url: "/bundles" },
      { label: "Settings", url: "/settings" },
    ],
  },
};
