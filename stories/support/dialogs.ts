/** What the pages of modal and sheet both say. */
export const dialogNotes = (name: string): string =>
  `It opens from its \`activator\`, from any button with \`command="show-modal"\` and \`commandfor\` set to its id, or ` +
  `by arriving with \`open\` in a page, a frame or a stream. The first two need no JavaScript in browsers that know ` +
  `\`commandfor\`. A form inside keeps the ${name} open when it fails and closes it when it succeeds, unless the form has ` +
  `\`data-polaris-keep-open\`.`;

export const dialogEvents = (name: string): Record<string, string> => ({
  [`polaris-${name}:open`]: "It is about to open. Cancel the event to keep it closed.",
  [`polaris-${name}:opened`]: "It is open.",
  [`polaris-${name}:close`]:
    "It is about to close. Cancel the event to keep it open. `detail.reason` is `escape`, `backdrop`, `submit` or `action`.",
  [`polaris-${name}:closed`]: "It is closed, with the same `detail.reason`.",
});

export const dialogKeys = {
  "Enter, Space": "On the activator, opens it and moves focus in.",
  Tab: "Moves to the next control, and from the last to the first.",
  "Shift + Tab": "Moves to the previous control, and from the first to the last.",
  Escape: "Closes it and returns focus to what opened it.",
};
