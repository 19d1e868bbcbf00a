import { component, element, type Story } from "../support/index.ts";

export default {
  title: "Shopify admin/App Bridge",
  ...component("app_bridge", {
    // A template's script never runs.
    within: (tags) => element("template", {}, tags),
    notes:
      "It draws nothing. With it in the head, toasts, the save bar and the loading bar hand over to the admin. " +
      "`attributes` go to its first meta tag.",
    differences: ["Polaris React has no such component."],
  }),
};

export const Default: Story<"app_bridge"> = { args: { api_key: "client-id", shop: "example.myshopify.com" } };

export const StandIn: Story<"app_bridge"> = {
  args: { api_key: "stand-in-app", shop: "stand-in.myshopify.com", src: "http://127.0.0.1:3300/app-bridge.js" },
};

export const Settings: Story<"app_bridge"> = {
  args: {
    api_key: "client-id",
    disabled_features: ["auto-redirect"],
    app_origins: ["https://api.example.com"],
    nonce: "r4nd0m",
  },
};
