import { component, element, type Story } from "../support/index.ts";

export default { title: "Forms/Labelled", ...component("labelled") };

const field = (id: string) => ({ id, label: "Store name", content: element("input", { id }) });

export const Default: Story<"labelled"> = {
  use: "Wrap a control of your own in it, for a label and help as the kit's fields have.",
  args: { ...field("store"), help_text: "Customers see this name." },
  tested: { args: { action: { content: "Suggest one", url: "#suggest" } } },
};

export const Invalid: Story<"labelled"> = {
  name: "With an error",
  use: "Give it the message, and it stands under the control.",
  args: { ...field("invalid-store"), error: "Enter a store name" },
  tested: { args: { required_indicator: true } },
};

export const Disabled: Story<"labelled"> = {
  args: { ...field("disabled-store"), disabled: true, help_text: "Only the owner can change it." },
};

export const ReadOnly: Story<"labelled"> = { args: { ...field("read-only-store"), read_only: true } };

export const HiddenLabel: Story<"labelled"> = { args: { ...field("unlabelled-store"), label_hidden: true } };
