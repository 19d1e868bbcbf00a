/** What the pages of the combobox, the autocomplete and the picker have in common. */
export function popupActions(identifier: string): Record<string, string> {
  return { [`${identifier}#open`]: "Opens the list.", [`${identifier}#close`]: "Closes it." };
}

export function popupEvents(identifier: string): Record<string, string> {
  return {
    [`${identifier}:select`]:
      "An option or action was picked. `detail` has its `value`, its `label` and whether it is being `created`. Cancel the event to leave the values as they are.",
    [`${identifier}:activate`]: "A key made an option active. `detail` has its `value` and `label`.",
    [`${identifier}:search`]: "The typed text changed. It is `detail.query`.",
    [`${identifier}:load-more`]: "The end of a list that will load more was reached, with `detail.query`.",
    [`${identifier}:opened`]: "The list is open.",
    [`${identifier}:closed`]: "The list is closed.",
  };
}
