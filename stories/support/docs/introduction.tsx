import { useMemo, type ReactNode } from "react";
import text from "../../introduction.md?raw";
import { sourcesOf } from "../source/index.ts";
import { part, toMarkup } from "../tree.ts";
import { Guide } from "./guide.tsx";
import { SourceTabs } from "./source-tabs.tsx";

const example = part("section", {
  heading: "Spring sale",
  content: part("form_layout", {
    content: [
      part("money_field", { label: "Discount", name: "discount", currency: "USD", value: "15" }),
      part("date_field", { label: "Ends on", name: "ends_on", value: "2027-05-31" }),
      part("button", { content: "Save", variant: "primary", submit: true }),
    ],
  }),
});

/** The first page, with a working example in the middle of its text. */
export function Introduction(): ReactNode {
  const [before, after] = text.split("<!-- example -->") as [string, string];
  const markup = useMemo(() => ({ __html: String(toMarkup(example)) }), []);
  return (
    <>
      <Guide text={before} />
      <div className="sb-unstyled sb-story first-example" dangerouslySetInnerHTML={markup} />
      <SourceTabs sources={sourcesOf([example])} />
      <Guide text={after} />
    </>
  );
}
