import { component, element, part, scaffold, type Story } from "../support/index.ts";

export default {
  title: "Shopify admin/App Bridge",
  ...component("app_bridge", {
    // A template's script never runs.
    within: (tags) => scaffold(element("template", {}, tags)),
    picture: part("inline_code", { content: "app-bridge.js" }),
    notes:
      "It draws nothing. With it in the head, toasts, the save bar and the loading bar hand over to the admin. " +
      "`attributes` go to its first meta tag.",
    differences: ["Polaris React has no such component."],
  }),
};

export const Default: Story<"app_bridge"> = {
  use: "Put it first in the `head` of an embedded app's layout.",
  args: { api_key: "client-id", shop: "example.myshopify.com" },
};

export const StandIn: Story<"app_bridge"> = {
  name: "With the stand-in admin",
  use: "Point `src` at the stand-in to try the app on your own machine.",
  args: { api_key: "stand-in-app", shop: "stand-in.myshopify.com", src: "http://127.0.0.1:3300/app-bridge.js" },
};

export const Settings: Story<"app_bridge"> = {
  name: "Calling another origin",
  use: "List in `app_origins` the other hosts of yours that should get the ID token.",
  args: { api_key: "client-id", app_origins: ["https://api.example.com"] },
  tested: { args: { disabled_features: ["auto-redirect"], nonce: "r4nd0m" } },
};
