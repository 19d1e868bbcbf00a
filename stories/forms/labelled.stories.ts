import { component, element, type Story } from "../support/index.ts";

export default { title: "Forms/Labelled", ...component("labelled") };

const field = { id: "store", label: "Store name", content: element("input", { id: "store" }) };

export const Default: Story<"labelled"> = {
  args: { ...field, help_text: "Customers see this name.", action: { content: "Suggest one", url: "#suggest" } },
};

export const Invalid: Story<"labelled"> = { args: { ...field, required_indicator: true, error: "Enter a store name" } };

export const Disabled: Story<"labelled"> = {
  args: { ...field, disabled: true, help_text: "Only the owner can change it." },
};

export const ReadOnly: Story<"labelled"> = { args: { ...field, read_only: true } };

export const HiddenLabel: Story<"labelled"> = { args: { ...field, label_hidden: true } };
