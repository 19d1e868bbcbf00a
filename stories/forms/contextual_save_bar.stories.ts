import { component, element, part, scaffold, type Story, type Tree } from "../support/index.ts";
import { logo } from "../support/shell.ts";

const inFrame = (content: Tree): Tree => scaffold(part("frame", { logo, top_bar: part("top_bar", {}), content }));
const inForm = (bar: Tree): Tree =>
  inFrame(
    element(
      "form",
      { id: "product", action: "/products/1", method: "post" },
      bar,
      part("box", {
        padding: "400",
        content: part("text_field", { label: "Title", name: "title", value: "Linen shirt" }),
      }),
    ),
  );
const inOwnForm = (bar: Tree): Tree => {
  const title = part("text_field", { label: "Title", name: "title", value: "Linen shirt" });
  const content = [bar, scaffold(part("box", { padding: "400", content: title }))];
  return inFrame(part("form", { action: "/products/1", method: "patch", content }));
};

export default {
  title: "Forms/Contextual save bar",
  ...component("contextual_save_bar", {
    within: inFrame,
    frameHeight: 240,
    picture: inFrame(part("contextual_save_bar", { message: "Unsaved changes", dirty: true })),
    notes: [
      "Put it directly in a form, not in a card, or anywhere with the form's id as `form`. It shows while the form would submit something else than what was saved, so undoing an edit hides it again. Fields in an element with `data-polaris-untracked` do not count.",
      "Save submits once, and Discard resets. Where a reset cannot restore what was saved, as after a failed save, Discard loads the page or its Turbo Frame again. A failed Turbo submission keeps the bar by itself; without Turbo, render it with `dirty`, and give `discard_action` a `url`.",
      "Only a save hides it: a button with its own `formaction`, `formmethod`, `formtarget` or `data-turbo-frame` is none, unless it has `data-polaris-save`. The changes outlast a refresh and the answers to other forms, and an error page is shown over the form.",
      "Visits, links with a method, links that load the form's frame and closing the tab ask first. Turbo's Back cannot be held back; after it, Forward brings the edits and the bar again.",
      "With App Bridge on the page, the admin draws the bar and asks the questions.",
    ].join("\n\n"),
    actions: {
      "polaris-contextual-save-bar#save": "Presses Save.",
      "polaris-contextual-save-bar#discard": "Discards the changes.",
    },
    events: {
      "polaris-contextual-save-bar:shown": "The form differs from what was saved.",
      "polaris-contextual-save-bar:hidden": "It no longer does.",
      "polaris-contextual-save-bar:failed":
        "A save through Turbo met a server error or a dropped connection. `detail.status` is the status, if any.",
      "polaris-contextual-save-bar:discard": "It is about to discard. Cancel the event to keep the changes.",
      "polaris-contextual-save-bar:discarded": "The form has been reset.",
    },
    differences: [
      "It follows its form, saves, discards and guards leaving by itself. React leaves all that to the app.",
      "Its appearance is announced, and it works without a frame.",
      "Without either action, it has both.",
    ],
  }),
};

export const Default: Story<"contextual_save_bar"> = {
  use: "Put it in a form whose changes are saved together. Edit the title to see it.",
  args: { message: "Unsaved changes" },
  tested: { args: { form: "product" }, within: inForm },
  parameters: { steps: [{ fill: "role=textbox", with: "Linen shirt, blue" }], within: inOwnForm },
};

export const WithoutGuard: Story<"contextual_save_bar"> = {
  args: { message: "Unsaved changes", form: "product", id: "product-bar", leave_confirmation: false, full_width: true },
  parameters: { ...Default.parameters, within: inForm, lifecycle: true },
};

export const AfterAFailedSave: Story<"contextual_save_bar"> = {
  name: "After a failed save",
  use: "Render it with `dirty` when the page comes back with values that are not saved.",
  args: { message: "Unsaved product", dirty: true },
  tested: {
    args: {
      align_content_flush: true,
      save_action: { content: "Publish" },
      discard_action: { discard_confirmation_modal: true },
    },
    within: inForm,
  },
  parameters: { steps: [{ click: "role=button[name='Discard']" }], within: inOwnForm },
};

export const WithoutAForm: Story<"contextual_save_bar"> = {
  args: {
    message: "Saving",
    save_action: { loading: true },
    discard_action: { disabled: true },
    context_control: part("box", { padding: "400", color: "text-inverse", content: "Harbour Goods" }),
    secondary_menu: part("button", { content: "Preview", size: "large", variant: "tertiary" }),
  },
};
