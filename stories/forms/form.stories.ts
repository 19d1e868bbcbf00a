import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Forms/Form",
  ...component("form", {
    notes:
      'For the same behaviour on a form from your framework, give it `data-controller="polaris-form"`. While it is ' +
      "being sent, its button shows a spinner and a second press does nothing. The button recovers after an error " +
      "and after Back. A `get` form can always be sent again. In Rails it holds the CSRF token. Elsewhere, add your framework's field to the content.",
    differences: ["It submits to the server, so there is no `preventDefault`."],
  }),
};

const fields = (prefix: string) =>
  part("block_stack", {
    gap: "400",
    content: [
      part("text_field", { label: "Email", name: `${prefix}[email]`, type: "email" }),
      part("checkbox", { label: "Send me the newsletter", name: `${prefix}[newsletter]` }),
      part("inline_stack", { content: part("button", { content: "Sign up", submit: true, variant: "primary" }) }),
    ],
  });

export const Default: Story<"form"> = {
  use: "Wrap fields in it to send them to your server, and only once.",
  args: {
    action: "#sign-up",
    content: part("form_layout", {
      content: [
        part("text_field", { label: "Email", name: "email", type: "email" }),
        part("button", { content: "Sign up", submit: true }),
      ],
    }),
  },
  tested: { args: { content: fields("customer") } },
};

export const Settings: Story<"form"> = {
  name: "Updating a record",
  use: "Give `patch`, `put` or `delete` as the method. It is sent as `_method` in a POST.",
  args: {
    action: "#profile",
    method: "patch",
    content: part("form_layout", {
      content: [
        part("text_field", { label: "Name", name: "profile[name]", value: "Robin" }),
        part("button", { content: "Save", submit: true }),
      ],
    }),
  },
  tested: {
    args: {
      content: fields("profile"),
      id: "profile",
      name: "profile",
      target: "_top",
      enc_type: "multipart/form-data",
      accept_charset: "UTF-8",
      auto_complete: false,
      no_validate: true,
      implicit_submit: false,
    },
  },
};
