import { component, element, type Story } from "../support/index.ts";

export default { title: "Forms/Labelled", ...component("labelled") };

const field = (id: string) => ({ id, label: "Store name", content: element("input", { id }) });

export const Default: Story<"labelled"> = {
  args: {
    ...field("store"),
    help_text: "Customers see this name.",
    action: { content: "Suggest one", url: "#suggest" },
  },
};

export const Invalid: Story<"labelled"> = {
  args: { ...field("invalid-store"), required_indicator: true, error: "Enter a store name" },
};

export const Disabled: Story<"labelled"> = {
  args: { ...field("disabled-store"), disabled: true, help_text: "Only the owner can change it." },
};

export const ReadOnly: Story<"labelled"> = { args: { ...field("read-only-store"), read_only: true } };

export const HiddenLabel: Story<"labelled"> = { args: { ...field("unlabelled-store"), label_hidden: true } };
