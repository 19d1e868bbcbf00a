import type { Control } from "../protocol.ts";

type Child = Node | string | false | undefined;

/** An element with these properties. A name with a hyphen is an attribute. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> & { [attribute: `${string}-${string}`]: string } = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) element.setAttribute(name, value as string);
    else Object.assign(element, { [name]: value });
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

/** Like `fill`, but what looks the same stays, so that it keeps its focus and a click that has begun. */
export function redraw(element: Element, ...children: (Element | false | undefined)[]): void {
  const next = children.filter((child) => child instanceof Element);
  const kept = next.map((child) => [...element.children].find((old) => old.isEqualNode(child)) ?? child);
  for (const old of [...element.children]) if (!kept.includes(old)) old.remove();
  for (const [index, child] of kept.entries())
    if (element.children[index] !== child) element.insertBefore(child, element.children[index] ?? null);
}

export function button(label: string, onclick: () => unknown, className = ""): HTMLButtonElement {
  return h("button", { type: "button", className, onclick }, label);
}

export function controlButton(control: Control, press: () => unknown, className = ""): HTMLButtonElement {
  const { label, disabled, loading, critical } = control;
  const element = button(label, press, `${className} ${critical ? "critical" : ""}`);
  element.dataset.key = String(control.key);
  return Object.assign(element, { disabled: disabled || loading, ariaBusy: String(loading) });
}

/** Shows a dialog with two buttons, and says whether the second one closed it. */
export function ask(title: string, no: string, yes: string | HTMLButtonElement, ...content: Child[]): Promise<boolean> {
  const agree = typeof yes === "string" ? h("button", { className: "primary critical" }, yes) : yes;
  agree.value = "yes";
  const footer = h(
    "footer",
    {},
    button(no, () => dialog.close()),
    agree,
  );
  const form = h("form", { method: "dialog" }, h("h2", {}, title), ...content, footer);
  const dialog: HTMLDialogElement = document.body.appendChild(h("dialog", { "aria-label": title }, form));
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}
