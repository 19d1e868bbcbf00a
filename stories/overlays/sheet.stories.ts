import { dialogEvents, dialogKeys, dialogNotes } from "../support/dialogs.ts";
import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Overlays/Sheet",
  ...component("sheet", {
    frameHeight: 420,
    notes: `${dialogNotes("sheet")} It has no close button of its own, so give it one: it fills a small screen.`,
    actions: { "polaris-sheet#open": "Opens it.", "polaris-sheet#close": "Closes it." },
    events: dialogEvents("sheet"),
    keys: dialogKeys,
    differences: [
      "It is a native `<dialog>` that stays in its form and its Turbo Frame, and the page behind it is inert. A disabled `fieldset` or an `inert` element around it disables its controls too, so write it outside those.",
      "Escape does nothing while it is closed, and content that is too tall scrolls.",
    ],
  }),
};

const channels = {
  accessibility_label: "Manage sales channels",
  content: part("box", {
    padding: "400",
    content: part("inline_stack", {
      align: "space-between",
      block_align: "center",
      content: [
        part("text", { as: "h2", variant: "headingMd", content: "Manage sales channels" }),
        part("button", { content: "Done", attributes: { "data-action": "polaris-sheet#close" } }),
      ],
    }),
  }),
};

export const Default: Story<"sheet"> = {
  use: "Use it for secondary controls that slide in beside the page.",
  args: { ...channels, activator: part("button", { content: "Open" }) },
  parameters: { steps: [{ click: "role=button[name='Open']" }] },
};

export const ArrivingOpen: Story<"sheet"> = {
  name: "Open on arrival",
  use: "Send it with `open` in a Turbo Frame or a stream.",
  args: { ...channels, open: true },
  tested: { args: { id: "channels" } },
};
