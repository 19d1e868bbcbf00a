import { component, type Story } from "../support/index.ts";

export default { title: "Navigation/Breadcrumbs", ...component("breadcrumbs") };

export const Default: Story<"breadcrumbs"> = {
  use: "Use it in a header of your own. A page draws it from its `back_action`.",
  args: { back_action: { content: "Products", url: "#products" } },
};
