import { component, part, type Story } from "../support/index.ts";
import { above, picture } from "../support/samples.ts";

export default { title: "Actions/Account connection", ...component("account_connection") };

export const Default: Story<"account_connection"> = {
  use: "Offer it where a merchant links your app to an account somewhere else.",
  args: {
    title: "Parcel Desk",
    details: "No account connected",
    action: { content: "Connect" },
    terms_of_service: "By connecting, you accept Parcel Desk's terms.",
  },
};

export const Connected: Story<"account_connection"> = {
  name: "Once it is connected",
  use: "Name the account, and turn the action into the way to disconnect.",
  args: {
    connected: true,
    account_name: "Example Shop",
    details: "Account connected",
    action: { content: "Disconnect" },
  },
  tested: {
    within: above(part("account_connection", { connected: true, account_name: "Second Shop", avatar_url: picture() })),
  },
};
