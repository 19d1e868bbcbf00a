import { component, type Story } from "../support/index.ts";

export default { title: "Navigation/Breadcrumbs", ...component("breadcrumbs") };

export const Default: Story<"breadcrumbs"> = { args: { back_action: { content: "Products", url: "#products" } } };
