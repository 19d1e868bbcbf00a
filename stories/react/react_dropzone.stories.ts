import { component, element, type Story } from "../support/index.ts";

export default {
  title: "React/Drop zone",
  ...component("react_dropzone", {
    within: (zone) => element("form", { method: "post", enctype: "multipart/form-data" }, zone),
    notes: `Register the default export of \`stimulus-polaris/react/dropzone\` as \`polaris-react-dropzone\`.
Hand-written markup needs only that controller and a \`props\` value with DropZone's props. \`drop_zone\` does more, without React.`,
    events: {
      "polaris-react-dropzone:drop":
        "Files were dropped or picked. `detail` has `files`, `acceptedFiles` and `rejectedFiles`.",
      "polaris-react-dropzone:drop-accepted": "Some were accepted, and are in `detail.files`.",
      "polaris-react-dropzone:drop-rejected": "Some were rejected, and are in `detail.files`.",
      "polaris-react-dropzone:removed": "`detail.file` was taken off the list.",
      "polaris-react-dropzone:drag-enter": "Files are being dragged over it.",
      "polaris-react-dropzone:drag-leave": "They were dragged away again.",
    },
    differences: [
      "With a `name`, the accepted files are in a native input, and are listed below the zone with a remove button.",
      "A rejected file is named in an alert.",
      "Its AppProvider leaves the page's theme and colours alone.",
    ],
  }),
};

export const Default: Story<"react_dropzone"> = {
  use: "Use it when you want Polaris React's own drop zone in a form.",
  args: { name: "import[files][]", label: "Price lists", accept: ".csv", action_hint: "Accepts .csv" },
};

export const OneImage: Story<"react_dropzone"> = {
  name: "One image",
  use: "Turn `allow_multiple` off, and set the `type` to word it for pictures.",
  args: { name: "logo", label: "Logo", type: "image", allow_multiple: false },
  tested: {
    args: {
      id: "logo",
      form: "import",
      label_hidden: true,
      required: true,
      action_title: "Choose a logo",
      variable_height: true,
      error: true,
      error_overlay_text: "A logo must be an image",
    },
    within: (zone) => element("div", {}, element("form", { id: "import" }), zone),
  },
};

export const Dragging: Story<"react_dropzone"> = {
  args: { active: true, overlay: true, overlay_text: "Drop to import", outline: false, drop_on_page: true },
};

export const Disabled: Story<"react_dropzone"> = { args: { name: "files", label: "Price lists", disabled: true } };
