import { component, element, part, type Story } from "../support/index.ts";
import { dialogEvents, dialogKeys, dialogNotes } from "../support/dialogs.ts";

export default {
  title: "Overlays/Modal",
  ...component("modal", {
    frameHeight: 420,
    parts: ["modal_section"],
    notes: `${dialogNotes("modal")} A footer action submits a form in the body with \`submit: true, form: "its-id"\`.`,
    actions: { "polaris-modal#open": "Opens it.", "polaris-modal#close": "Closes it." },
    events: {
      ...dialogEvents("modal"),
      "polaris-scrollable:scrolled-to-bottom": "Its body has been scrolled to the end.",
    },
    keys: dialogKeys,
    differences: [
      "It is a native `<dialog>` that stays in its form and its Turbo Frame, and the page behind it is inert. A disabled `fieldset` or an `inert` element around it disables its controls too, so write it outside those.",
      "One Escape closes one layer, and focus returns to whatever opened it.",
      "A hidden title still names it, and a body that holds no control can be scrolled by keyboard.",
      "An iframe does not load until the modal opens.",
    ],
  }),
};

const title = "Share the spring range";
const text = element("p", {}, "Tag your products in posts, and shoppers can buy them without leaving the app.");
const actions = {
  primary_action: { content: "Add channel" },
  secondary_actions: [{ content: "Cancel", attributes: { "data-action": "polaris-modal#close" } }],
};
const activator = part("button", { content: "Open" });
const open = { steps: [{ click: "role=button[name='Open']" }] };

export const Default: Story<"modal"> = {
  use: "Use it for a short task that must be finished or cancelled before going on.",
  args: { title, activator, sectioned: true, content: text, ...actions },
  parameters: open,
};

export const WithAForm: Story<"modal"> = {
  name: "With a form",
  use: "Point the primary action at the form's id. The modal stays open if the server refuses it.",
  args: {
    title: "Rename view",
    activator: part("button", { content: "Rename" }),
    sectioned: true,
    primary_action: { content: "Save", submit: true, form: "rename" },
    content: part("form", {
      id: "rename",
      action: "/views/1",
      method: "patch",
      content: part("text_field", { label: "Name", name: "view[name]" }),
    }),
  },
};

export const OpenedByAnyButton: Story<"modal"> = {
  name: "Opened by a button elsewhere",
  use: "Give it an `id`, and point any number of buttons at it with `commandfor`.",
  args: {
    id: "delete-product",
    title: "Delete 1 product?",
    sectioned: true,
    content: "This can’t be undone.",
    primary_action: { content: "Delete", destructive: true },
    secondary_actions: [{ content: "Cancel", attributes: { command: "close", commandfor: "delete-product" } }],
  },
  tested: {
    args: { size: "small", no_scroll: true },
    within: (modal) =>
      element(
        "div",
        {},
        element("button", { type: "button", command: "show-modal", commandfor: "delete-product" }, "Open"),
        modal,
      ),
  },
  parameters: {
    ...open,
    within: (modal) =>
      element(
        "div",
        {},
        part("button", { content: "Delete", attributes: { command: "show-modal", commandfor: "delete-product" } }),
        modal,
      ),
  },
};

export const Sections: Story<"modal"> = {
  name: "Open on arrival",
  use: "Send it with `open` in a Turbo Frame or a stream, to show a page of your server as a modal.",
  args: { title, open: true, content: part("modal_section", { content: text }) },
  tested: {
    args: {
      instant: true,
      size: "large",
      footer: "Free for all plans",
      content: [
        part("modal_section", { content: text }),
        part("modal_section", { subdued: true, content: text }),
        part("modal_section", { flush: true, title_hidden: true, content: text }),
      ],
      ...actions,
    },
  },
};

export const Scrolling: Story<"modal"> = {
  args: {
    title: "Terms of service",
    activator,
    activator_wrapper: "span",
    limit_height: true,
    content: Array.from({ length: 20 }, (_, index) => part("modal_section", { content: `Clause ${index + 1}` })),
    ...actions,
  },
  parameters: { steps: [...open.steps, { scroll: ".Polaris-Modal__Body", top: 100 }] },
};

export const HiddenTitle: Story<"modal"> = {
  args: { title, open: true, title_hidden: true, size: "fullScreen", sectioned: true, content: text },
};

export const Loading: Story<"modal"> = {
  name: "While its content loads",
  use: "Use `loading` until you have what it should show.",
  args: { title, open: true, loading: true },
  tested: { args: { content: text } },
};

export const Iframe: Story<"modal"> = {
  name: "Showing another page",
  use: "Give it a `src` for a preview that has styles of its own.",
  args: { title, activator, src: "data:text/html,<title>Preview</title>A page of its own" },
  tested: { args: { i_frame_name: "preview" } },
  parameters: open,
};
