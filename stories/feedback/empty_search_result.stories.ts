import { component, type Story } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default { title: "Feedback/Empty search result", ...component("empty_search_result", { within: inCard }) };

export const Default: Story<"empty_search_result"> = {
  use: "Show it in place of a list when a search or a filter matches nothing.",
  args: { title: "No orders found", description: "Try another filter or search term.", with_illustration: true },
};
