import { component, type Story } from "../support/index.ts";
import { inCard } from "../support/samples.ts";

export default { title: "Feedback/Exception list", ...component("exception_list", { within: inCard }) };

export const Default: Story<"exception_list"> = {
  use: "Use it to point out what is unusual about an order or a customer.",
  args: {
    items: [
      { icon: "NoteIcon", description: "This customer asked for gift wrap." },
      { status: "warning", title: "Address", description: "The postcode does not match the town." },
    ],
  },
  tested: {
    instead: {
      items: [
        { icon: "NoteIcon", description: "This customer asked for gift wrap." },
        { status: "warning", title: "Address", description: "The postcode does not match the town." },
        {
          status: "critical",
          icon: "AlertCircleIcon",
          title: "High risk",
          description: "The card was declined three times before this payment.",
          truncate: true,
        },
      ],
    },
  },
};
