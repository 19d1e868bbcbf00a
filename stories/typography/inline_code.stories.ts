import { component, element, type Story } from "../support/index.ts";

export default { title: "Typography/Inline code", ...component("inline_code") };

export const Default: Story<"inline_code"> = {
  use: "Use it for code or a file's name within a sentence.",
  args: { content: "<head>" },
  parameters: { within: (code) => element("p", {}, "Paste the tag into ", code, ".") },
};
