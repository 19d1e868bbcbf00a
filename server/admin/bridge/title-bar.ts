import type { Control, ControlGroup, TitleBar } from "../protocol.ts";
import { onChange, type Admin } from "./admin.ts";
import { controlOf } from "./controls.ts";
import { BUTTON, define, LINK, watchDocument } from "./markup.ts";

const children = (parent: Element | null, selector: string): HTMLElement[] => [
  ...(parent?.querySelectorAll<HTMLElement>(`:scope > :is(${selector})`) ?? []),
];

export function showTitleBar(admin: Admin): void {
  const controls = { a: { attributes: [...LINK, "variant"] }, button: { attributes: BUTTON } };
  define("ui-title-bar", {
    attributes: ["id", "title"],
    children: { ...controls, section: { attributes: ["label"], children: controls } },
  });
  const tell = onChange<TitleBar | null>(null, (bar) => admin.call("titleBar", bar));
  watchDocument(() => {
    const [older, page] = [document.querySelector("ui-title-bar"), document.querySelector("s-page")];
    tell(older ? fromTitleBar(older) : page && fromPage(page));
  });
}

function fromTitleBar(bar: Element): TitleBar {
  const variant = (name: string): Control | undefined => controlOf(children(bar, `[variant=${name}]`)[0] ?? null);
  return {
    title: bar.getAttribute("title") ?? "",
    back: variant("breadcrumb"),
    primary: variant("primary"),
    secondary: children(bar, ":not([variant])").map((child) =>
      child.localName === "section" ? groupOf(child.getAttribute("label") ?? "", child) : controlOf(child),
    ),
  };
}

function fromPage(page: Element): TitleBar {
  const slot = (name: string): HTMLElement[] => children(page, `:is(s-button, s-link)[slot=${name}]`);
  return {
    title: page.getAttribute("heading") ?? "",
    badge: children(page, "s-badge[slot=accessory]")[0]?.textContent.trim(),
    back: controlOf(slot("breadcrumb-actions")[0] ?? null),
    primary: controlOf(slot("primary-action")[0] ?? null),
    secondary: slot("secondary-actions").map((button) => {
      const menu = document.getElementById(button.getAttribute("commandfor") ?? "");
      return menu?.localName === "s-menu" ? groupOf(button.textContent.trim(), menu) : controlOf(button);
    }),
  };
}

function groupOf(label: string, menu: Element): ControlGroup {
  return { label, controls: children(menu, "a, button, s-button").map((item) => controlOf(item)) };
}
