/**
 * The new look's values, from release 2.0.0 of Shopify's Polaris web components. A row is a partial, its options, and
 * for each selector the values expected on a desktop. `phone`, `hover` and `focus` hold those that differ there.
 * Numbers are pixels, `height` and `width` are of the box, and radii are the smoothed ones.
 */
import { render } from "../support/app.ts";

const type = (size, line, weight) => ({ fontSize: size, lineHeight: line, fontWeight: String(weight) });
const ring = (colour) => ({ boxShadow: new RegExp(`^${colour.replace(/[().]/g, "\\$&")} 0px 0px 0px 1px`) });
const fill = (backgroundColor, color) => ({ backgroundColor, color });
const label = "Title";
const content = "Text";
const FIELD = "TextField__Backdrop";

const button = (options, values, more) => ["button", { content, ...options }, { Button: values }, more];
const text = (variant, ...values) => ["text", { as: "p", variant, content }, { "Text--root": type(...values) }];
const badge = (tone, ...colours) => ["badge", { tone, content }, { Badge: fill(...colours) }];
const banner = (tone, ...colours) => ["banner", { tone, content }, { Banner: fill(...colours) }];
const card = render("section", { heading: label, content });
const columns = [
  render("layout_section", { content: card }),
  render("layout_section", { variant: "oneThird", content: card }),
];

/** A selector's first word is a class without `Polaris-`. */
export const table = [
  text("heading2xl", 29, 36, 500),
  text("headingXl", 26, 32, 500),
  text("headingLg", 22, 28, 500),
  text("headingMd", 15, 22, 500),
  text("headingXs", 12, 18, 500),
  [...text("bodyMd", 13, 20, 400), { phone: { "Text--root": type(15, 22, 400) } }],
  [
    "page",
    {
      title: label,
      subtitle: content,
      secondary_actions: [{ content }],
      content: render("layout", { content: columns }),
    },
    {
      Page: { width: 1030, paddingLeft: 32 },
      "Header-Title > *": type(26, 32, 500),
      "Header-Title__SubTitle > *": { ...type(13, 20, 400), color: "#4a4a4a" },
      "ActionMenu-SecondaryAction > *": { backgroundColor: "#ffffff", ...ring("rgba(0, 0, 0, 0.07)") },
      Layout__Section: { width: 638 },
      "Layout__Section--oneThird": { width: 280 },
      "Layout__Section--oneThird h2": type(13, 20, 500),
      "Layout__Section--oneThird .Polaris-Section__Content": { boxShadow: "none", paddingLeft: 0 },
    },
    { phone: { Page: { paddingLeft: 16 } } },
  ],
  ["page", { narrow_width: true, content }, { Page__Content: { width: 784 } }],
  [
    "card",
    { content },
    { ShadowBevel: { borderRadius: 20 }, Box: { padding: 16, backgroundColor: "#ffffff" } },
    { phone: { ShadowBevel: { borderRadius: 26 }, Box: { padding: 12 } } },
  ],
  [
    "section",
    { heading: label, content },
    {
      Section: { boxShadow: "none" },
      Section__Header: { height: 56, paddingTop: 16, paddingBottom: 12 },
      Section__Heading: type(15, 22, 500),
      Section__Content: { borderRadius: 20, padding: 16, boxShadow: /^rgba\(0, 0, 0, 0.24\) 0px 0px 2px/ },
    },
  ],
  [
    "button",
    { content },
    {
      Button: { height: 28, paddingLeft: 12, borderRadius: 24, ...fill("#ebebeb", "#101010") },
      "Button > *": type(12, 16, 500),
    },
    {
      phone: { Button: { height: 44, paddingLeft: 16 }, "Button > *": type(15, 22, 500) },
      hover: { Button: { backgroundColor: "#dddddd" } },
      focus: { Button: { outlineColor: "#5083f0", outlineWidth: 2, outlineOffset: 1 } },
    },
  ],
  button({ size: "micro" }, { height: 24, paddingLeft: 10 }),
  button({ size: "large" }, { height: 38, paddingLeft: 16 }),
  button(
    { content: undefined, icon: "XIcon", accessibility_label: label },
    { width: 28, height: 28 },
    { phone: { Button: { width: 44, height: 44 } } },
  ),
  button({ variant: "primary" }, fill("#101010", "#ffffff"), { hover: { Button: { color: "#dddddd" } } }),
  button({ variant: "primary", tone: "success" }, fill("#101010", "#ffffff")),
  button({ variant: "primary", tone: "critical" }, fill("#d82019", "#ffffff")),
  button({ variant: "primary", disabled: true }, fill("#00000021", "#ffffff")),
  button({ tone: "critical" }, fill("#ffe7e6", "#7e100c"), { hover: { Button: { backgroundColor: "#ffd0cc" } } }),
  button({ disabled: true }, fill("#00000008", "#a6a6a6")),
  [
    "text_field",
    { label, help_text: content },
    {
      [FIELD]: { height: 30, borderRadius: 12, backgroundColor: "#ffffff", ...ring("rgba(0, 0, 0, 0.13)") },
      TextField__Input: { ...type(13, 20, 400), paddingLeft: 12 },
      "Label__Text > *": type(13, 20, 500),
      Labelled__LabelWrapper: { marginBottom: 6 },
      "Labelled__HelpText > *": type(12, 16, 400),
    },
    {
      phone: { [FIELD]: { height: 44, borderRadius: 16 } },
      hover: { [FIELD]: { backgroundColor: "#f7f7f7" } },
      focus: { [FIELD]: ring("rgb(80, 131, 240)") },
    },
  ],
  [
    "text_field",
    { label, error: content },
    { [FIELD]: { backgroundColor: "#ffffff", ...ring("rgb(235, 0, 20)") }, InlineError: { color: "#ce1f18" } },
  ],
  ["text_field", { label, disabled: true }, { [FIELD]: { backgroundColor: "#ffffff", ...ring("rgba(0, 0, 0, 0.1)") } }],
  [
    "text_field",
    { label, read_only: true },
    { [FIELD]: { backgroundColor: "#00000008", ...ring("rgba(0, 0, 0, 0)") } },
  ],
  [
    "select",
    { label, options: [content] },
    { Select__Backdrop: { height: 30, borderRadius: 12, ...ring("rgba(0, 0, 0, 0.13)") } },
    { focus: { Select__Backdrop: ring("rgb(80, 131, 240)") } },
  ],
  [
    "checkbox",
    { label },
    { Checkbox__Backdrop: { width: 16, borderRadius: 5, ...ring("rgba(0, 0, 0, 0.2)") } },
    { phone: { Checkbox__Backdrop: { width: 20 } } },
  ],
  ["checkbox", { label, checked: true, error: true }, { Checkbox__Backdrop: { backgroundColor: "#d82019" } }],
  ["radio_button", { label, checked: true }, { RadioButton__Backdrop: { width: 16, backgroundColor: "#101010" } }],
  [
    "switch",
    { label },
    { "Switch input": { width: 32, height: 16, borderColor: "#8c8c8c", ...fill("#ffffff", "#606060") } },
  ],
  ["switch", { label, checked: true }, { "Switch input": fill("#101010", "#ffffff") }],
  [
    "badge",
    { content },
    {
      Badge: { height: 20, paddingLeft: 6, borderRadius: 8, ...fill("#0000000d", "#4a4a4a") },
      "Badge > *": type(12, 18, 500),
    },
    { phone: { Badge: { height: 24 } } },
  ],
  badge("success", "#b3f782", "#214b03"),
  badge("info", "#8ce1f8", "#01596f"),
  badge("attention", "#ffe45c", "#574100"),
  badge("warning", "#ffbf80", "#6f2e01"),
  badge("critical-strong", "#ffd0cc", "#7e100c"),
  [
    "banner",
    { title: label, content, action: { content }, dismissible: true },
    {
      Banner: { height: 52, borderRadius: 20, boxShadow: "none" },
      Banner__Title: type(13, 20, 500),
      "Banner__DismissIcon > *": { width: 24, height: 24 },
    },
  ],
  banner("info", "#d2f6fe", "#01596f"),
  banner("success", "#e8fcd9", "#214b03"),
  banner("warning", "#fff5c5", "#574100"),
  banner("critical", "#ffe7e6", "#7e100c"),
  [
    "data_table",
    { column_content_types: ["text"], headings: [label], rows: [[content]] },
    {
      "DataTable thead th": {
        height: 30,
        borderTopLeftRadius: 10,
        ...type(12, 18, 500),
        ...fill("#f7f7f7", "#4a4a4a"),
      },
      "DataTable tbody th": { height: 32, paddingLeft: 12, ...type(12, 18, 400) },
    },
  ],
  [
    "action_list",
    { items: [{ content, destructive: true }] },
    {
      ActionList__Actions: { padding: 4 },
      ActionList__Item: { height: 32, paddingLeft: 8, borderRadius: 12, color: "#ce1f18" },
    },
    { phone: { ActionList__Item: { height: 44 } } },
  ],
  ["popover", { activator: render("button", { content }), content }, { Popover: { borderRadius: 16, marginTop: 4 } }],
  [
    "modal",
    { title: label, sectioned: true, content, secondary_actions: [{ content }] },
    {
      "Modal-Dialog": { borderRadius: 24, maxWidth: 620 },
      Modal__Header: { paddingLeft: 20, borderBottomWidth: 0, backgroundColor: "#00000000" },
      "Modal-Section > *": { padding: "4px 20px" },
      "Button--variantSecondary": { backgroundColor: "#ffffff" },
    },
  ],
  [
    "tooltip",
    { text: content, content },
    {
      "Tooltip-TooltipOverlay__Content": { borderRadius: 10, maxWidth: 250, ...fill("#1a1a1a", "#eeeeee") },
      "Tooltip-TooltipOverlay__Tail": { display: "none" },
    },
  ],
  [
    "tag",
    { content },
    { Tag: { height: 20, paddingLeft: 8, borderRadius: 8, ...fill("#0000000d", "#4a4a4a") } },
    { phone: { Tag: { height: 24 } } },
  ],
  ["drop_zone", { label }, { DropZone: { borderRadius: 12, minHeight: 120 } }],
  [
    "navigation",
    { location: "/", sections: [{ items: [{ label, url: "/a" }] }] },
    { Navigation: fill("#0a0a0a", "#d0d0d0") },
  ],
];
