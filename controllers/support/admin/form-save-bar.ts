/**
 * App Bridge's `data-save-bar` compares the value of the field that an event comes from with the one it had before.
 * A change that shows in no such value, as a removed attachment, is told through a field without a name.
 */
export function tellFormSaveBar(field: HTMLInputElement | HTMLSelectElement): void {
  if (!field.form?.hasAttribute("data-save-bar")) return;
  let signal = field.parentElement!.querySelector<HTMLInputElement>(":scope > [data-polaris-changes]");
  if (!signal) {
    signal = field.parentElement!.appendChild(Object.assign(document.createElement("input"), { type: "hidden" }));
    signal.toggleAttribute("data-polaris-changes");
    if (field.hasAttribute("form")) signal.setAttribute("form", field.getAttribute("form")!);
  }
  const fire = (type: string): boolean => signal.dispatchEvent(new Event(type, { bubbles: true }));
  fire("beforeinput");
  signal.value = String(Number(signal.value) + 1);
  fire("input");
  fire("change");
}
