import { component, type Story } from "../support/index.ts";

export default { title: "Forms/Inline error", ...component("inline_error") };

export const Default: Story<"inline_error"> = {
  use: "Use it under a control of your own. The kit's fields draw it from their `error`.",
  args: { field_id: "store", message: "Enter a store name" },
};
