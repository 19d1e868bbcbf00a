import { adminApi } from "../admin/app-bridge.ts";
import { closest } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";
import { ToastStack } from "./toast-stack.ts";

const DURATION = 5000;
const DURATION_WITH_ACTION = 10_000;
const LONGEST_TIMER = 2 ** 31 - 1;
const ACTION = ".Polaris-Frame-Toast__Action button";

export interface ToastOptions {
  /** Shows it as an error. */
  error?: boolean;
  /** The milliseconds for which it shows: 5,000, or 10,000 with an action. */
  duration?: number;
  action?: { content: string; onAction: () => void };
  /** Called when it has gone, for whatever reason. */
  onDismiss?: () => void;
}

/** Shows a toast, through App Bridge if that is there. Returns a function that dismisses it. */
export function showToast(content: string, options: ToastOptions = {}): () => void {
  const lifetime = new Lifetime();
  const onDismiss = (): void => lifetime.end();
  const dismiss = presentToast(lifetime, content, { ...options, onDismiss }, () => fillTemplate(content, options));
  lifetime.onEnd(() => options.onDismiss?.());
  return dismiss;
}

/** Shows a toast until `lifetime` ends, which `onDismiss` has to bring about. `draw` is not needed in the admin. */
export function presentToast(
  lifetime: Lifetime,
  content: string,
  { error, action, duration, onDismiss }: ToastOptions & { onDismiss: () => void },
  draw: () => Element,
): () => void {
  duration ||= action ? DURATION_WITH_ACTION : DURATION;
  let dismiss = onDismiss;
  const onAction = (): void => {
    action?.onAction();
    dismiss();
  };

  const admin = adminApi("toast");
  if (admin) {
    const offer = action && { action: action.content, onAction };
    const id = admin.show(content, { duration, isError: Boolean(error), onDismiss, ...offer });
    lifetime.onEnd(() => admin.hide(id));
    // The admin reports only its close button, not that the time is up.
    lifetime.after(Math.min(duration, LONGEST_TIMER), onDismiss);
    return dismiss;
  }

  const toast = draw();
  dismiss = ToastStack.add(lifetime, toast, duration, onDismiss);
  lifetime.listen(toast, "click", (event) => {
    if (closest(event, `${ACTION}, .Polaris-Frame-Toast__WithActionOnComponent`)) onAction();
    else if (closest(event, ".Polaris-Frame-Toast__CloseButton")) dismiss();
  });
  return dismiss;
}

/** The template is an error with an action, from which a toast drops what it does not need. */
function fillTemplate(content: string, { error, action }: ToastOptions): Element {
  const template = document.querySelector<HTMLTemplateElement>("template[data-polaris-toast-template]");
  if (!template) throw new Error("showToast is missing its template: add the toast_manager partial to the layout.");

  const toast = document.importNode(template.content, true).firstElementChild!;
  toast.querySelector("[role=alert]")!.textContent = content;
  toast.classList.toggle("Polaris-Frame-Toast--error", Boolean(error));
  if (!error) toast.querySelector(".Polaris-Frame-Toast__LeadingIcon")!.remove();
  if (action) toast.querySelector(`${ACTION} > span`)!.textContent = action.content;
  else toast.querySelector(ACTION)!.parentElement!.remove();
  return toast;
}
