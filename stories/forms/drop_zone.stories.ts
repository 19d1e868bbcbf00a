import { component, element, part, type Story, type Tree } from "../support/index.ts";
import { above, beside, inCard, picture } from "../support/samples.ts";

export default {
  title: "Forms/Drop zone",
  ...component("drop_zone", {
    within: inCard,
    parts: ["drop_zone_file_upload"],
    notes:
      'The accepted files are in the named input, so a form with `enctype="multipart/form-data"` sends them. ' +
      "It empties when the form is reset, or submitted successfully by Turbo. Check the files on the server too. " +
      "From a script, the controller has `files`, `add(files)`, `remove(file)` and `clear()`. The guide to uploads covers Active Storage.",
    actions: { "polaris-drop-zone#open": "Opens the file picker." },
    events: {
      "polaris-drop-zone:add":
        "`detail.file` has passed the checks and is about to be added. Cancel the event to reject it, and set `detail.message` to say why.",
      "polaris-drop-zone:drop":
        "Files were picked, dropped or pasted. `detail` has `files`, `accepted`, and `rejected` with each one's `file`, `reason` and `message`.",
      "polaris-drop-zone:remove": "`detail.file` is about to be removed. Cancel the event to keep it.",
      "polaris-attachments:uploaded": "A direct upload is done. `detail` has the `file` and its signed id as `value`.",
      "polaris-attachments:failed": "A direct upload has failed. `detail` has the `file` and the `error`.",
      "input, change": "From the input, once for each change to its files.",
    },
    keys: {
      "Enter, Space": "Open the file picker, or remove a file on its button.",
      "Ctrl + V": "Adds the files on the clipboard while the zone has focus, or anywhere with `drop_on_page`.",
      Tab: "Reaches the zone, then each file's remove button.",
    },
    differences: [
      "It is a form field that submits its files, also without JavaScript.",
      "Without `content` it shows the button, and lists the files with previews.",
      "It has size and count limits, takes pasted files, and announces each rejection with its reason.",
      "`customValidator` is the `add` event, and `openFileDialog` is the `open` action.",
      "A drag is not marked as wrong when only the file's name could tell.",
      "`error` can be a message, which shows below the zone.",
    ],
  }),
};

const square = (size: number, zone: Tree): Tree =>
  element("div", { style: `width: ${size}px; height: ${size}px` }, zone);

export const Default: Story<"drop_zone"> = {
  use: "Use it to let people pick, drop or paste files.",
  args: { label: "Attachments", name: "attachments[]" },
  parameters: { steps: [{ press: "Tab" }] },
};

export const WithLimits: Story<"drop_zone"> = {
  name: "Only some files",
  use: "Limit the kind, the size and the number, and say so in the hint.",
  args: {
    label: "Product images",
    name: "product[images][]",
    accept: "image/png,image/jpeg",
    max_files: 3,
    max_size: 2_000_000,
    action_hint: "Up to three PNG or JPEG files of 2 MB",
  },
  tested: {
    args: {
      id: "images",
      form: "product",
      type: "image",
      error_overlay_text: "Use a PNG or JPEG file",
      label_action: { content: "Image guidelines", url: "#guidelines" },
    },
    within: (zone) => inCard(element("div", {}, zone, element("form", { id: "product" }))),
  },
};

export const OneFile: Story<"drop_zone"> = {
  name: "One file",
  use: "Turn `allow_multiple` off, and a new file replaces the last.",
  args: { label: "Price list", name: "price_list", allow_multiple: false, accept: ".csv" },
  tested: {
    args: {
      required: true,
      action_title: "Choose a CSV file",
      help_text: "Export it from your spreadsheet.",
      error: "Choose a file to import",
    },
  },
  parameters: { lifecycle: true },
};

export const AttachedFiles: Story<"drop_zone"> = {
  name: "Files that are already saved",
  use: "List them in `files`, so that people can keep or remove each.",
  args: {
    label: "Documents",
    name: "product[documents][]",
    files: [
      { name: "front.png", value: "signed-id-1", size: 48_200, preview_url: picture() },
      { name: "care-guide.pdf", value: "signed-id-2", size: 1_300_000 },
    ],
  },
  tested: { args: { direct_upload_url: "/rails/active_storage/direct_uploads" } },
  parameters: { lifecycle: true },
};

export const Small: Story<"drop_zone"> = {
  name: "In a small square",
  use: "In little room it shrinks to an icon, as beside a variant.",
  args: { name: "swatch", label: "Swatch", label_hidden: true },
  tested: {
    args: { label_hidden: undefined, label: undefined },
    within: (zone) => inCard(beside(square(114, part("drop_zone", { name: "logo" })))(square(40, zone))),
  },
  parameters: { within: (zone) => inCard(square(40, zone)) },
};

export const OwnContent: Story<"drop_zone"> = {
  args: {
    label: "Video",
    label_hidden: true,
    outline: false,
    overlay: false,
    variable_height: true,
    drop_on_page: true,
    file_list: true,
    type: "video",
    allow_multiple: false,
    content: part("drop_zone_file_upload", {
      type: "video",
      allow_multiple: false,
      disabled: false,
      action_title: "Add a clip",
      action_hint: "Or drop it anywhere on the page",
    }),
  },
};

export const States: Story<"drop_zone"> = {
  args: { label: "While dragging", active: true, overlay_text: "Let go to add them" },
  parameters: { within: (zone) => inCard(above(part("drop_zone", { label: "Disabled", disabled: true }))(zone)) },
};
