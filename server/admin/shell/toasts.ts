import type { Toast } from "../protocol.ts";
import { button, h } from "./dom.ts";

export const toasts = h("section", { className: "toasts", "aria-label": "Toasts" });

export function showToast(
  { id, message, duration, isError, action }: Toast,
  tell: (what: "toastAction" | "toastDismissed") => void,
): void {
  const dismiss = button("×", () => (hideToast(id), tell("toastDismissed")));
  toasts.append(
    h(
      "div",
      { id, className: isError ? "critical" : "" },
      h("span", { role: isError ? "alert" : "status" }, message),
      action && button(action, () => tell("toastAction")),
      Object.assign(dismiss, { ariaLabel: "Dismiss" }),
    ),
  );
  setTimeout(() => hideToast(id), Math.min(duration, 2 ** 31 - 1));
}

export function hideToast(id: string): void {
  document.getElementById(id)?.remove();
}
