import { Lifetime } from "../core/lifetime.ts";
import { addLayer } from "./layers.ts";

/** Shows a server's error page over the current one, with no script. A copy of `button` closes it. */
export function showErrorPage(owner: Lifetime, html: string, button: HTMLElement): void {
  const [dialog, frame] = [document.createElement("dialog"), document.createElement("iframe")];
  const close = button.cloneNode(true) as HTMLElement;
  for (const name of ["id", "command", "commandfor"]) close.removeAttribute(name);
  frame.setAttribute("sandbox", "");
  frame.srcdoc = html;
  frame.title = dialog.ariaLabel = new DOMParser().parseFromString(html, "text/html").title || close.textContent;
  dialog.className = "Polaris-Frame-ContextualSaveBar__ErrorPage";
  dialog.toggleAttribute("data-turbo-temporary");
  dialog.append(frame, close);

  const shown = new Lifetime();
  const end = (): void => shown.end();
  shown.listen(close, "click", end);
  shown.listen(dialog, "close", end);
  addLayer(shown, end);
  owner.onEnd(end);
  shown.onEnd(() => {
    dialog.close();
    dialog.remove();
  });
  document.body.appendChild(dialog).showModal();
  close.focus();
}
