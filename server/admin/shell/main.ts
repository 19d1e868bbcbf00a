/** The script of the admin's own page. */
import { button, h } from "./dom.ts";
import { Pane } from "./pane.ts";
import { Router } from "./router.ts";
import { post, settings } from "./server.ts";
import { toasts } from "./toasts.ts";

const pane = new Pane("app-iframe");
const router = new Router(pane);
const header = h(
  "header",
  {},
  h("strong", {}, "Stand-in admin"),
  h("span", {}, settings.shop),
  button("Expire the next token", () => post("/expire-next-token")),
);
const admin = h("div", { className: "admin" }, header, router.menu, h("main", {}, pane.element));
document.body.append(admin, toasts);

let closeWindow: (() => void) | undefined;

function showWindow(path: string): Promise<void> {
  closeWindow?.();
  const close = button("Close", async () => (await inner.mayLeave()) && closeWindow?.());
  const inner: Pane = new Pane("app-window", close);
  inner.app.answer({ open: (url) => (closeWindow?.(), router.open(url)) });
  // A modal dialog would put the toasts out of reach.
  const dialog = h("div", { className: "app-window", role: "dialog", "aria-label": "App window" }, inner.element);
  admin.after(dialog);
  admin.inert = true;
  close.focus();
  void inner.load(path);

  return new Promise((resolve) => {
    closeWindow = () => {
      closeWindow = undefined;
      inner.remove();
      dialog.remove();
      admin.inert = false;
      pane.element.querySelector("iframe")?.focus();
      resolve();
    };
  });
}

pane.app.answer({ showWindow, hideWindow: () => closeWindow?.() });
