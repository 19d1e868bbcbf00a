import type { PartialOptions } from "stimulus-polaris/partials";
import { part, type Tree } from "./tree.ts";

type Filters = NonNullable<PartialOptions<"filters", Tree>["filters"]>;

/** Three filters for a list of orders. `prefix` keeps their ids apart where several stories share a page. */
export function orderFilters(prefix: string, { pinned = false, shortcut = false } = {}): Filters {
  const choices = (name: string, labels: string[], selected: string[]): Tree =>
    part("choice_list", {
      id: `${prefix}-${name}`,
      name,
      title: name,
      title_hidden: true,
      allow_multiple: true,
      choices: labels.map((label) => ({ label, value: label.toLowerCase() })),
      selected,
    });
  const tag = part("text_field", { id: `${prefix}-tag`, name: "tag", label: "Tag", label_hidden: true });

  return [
    { key: "status", label: "Status", shortcut, filter: choices("status", ["Open", "Archived"], ["open"]) },
    { key: "payment", label: "Payment", pinned, shortcut, filter: choices("payment", ["Paid", "Refunded"], []) },
    { key: "tag", label: "Tagged with", section: "More", filter: tag },
  ];
}

/** The plainest filter, whose field is named `key`. */
export function statusFilter(key: string, selected?: string[]): Filters[number] {
  const choices = ["Open", "Archived"].map((label) => ({ label, value: label.toLowerCase() }));
  const filter = part("choice_list", { title: "Status", title_hidden: true, name: key, choices, selected });
  return { key, label: "Status", filter };
}

export const openOrders = [{ key: "status", label: "Status: Open" }];
