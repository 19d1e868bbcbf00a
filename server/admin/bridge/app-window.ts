import { appPath } from "../protocol.ts";
import type { Admin } from "./admin.ts";
import { AdminElement, define } from "./markup.ts";

export function defineAppWindow(admin: Admin): void {
  class AppWindowElement extends AdminElement {
    #showing = false;

    get src(): string {
      return this.getAttribute("src") ?? "";
    }

    set src(src: string) {
      this.setAttribute("src", src);
    }

    get contentWindow(): Window | null {
      return this.#showing ? (parent as unknown as Record<string, Window>)["app-window"]! : null;
    }

    async show(): Promise<void> {
      const url = new URL(this.src, document.baseURI);
      if (!this.src || url.origin !== location.origin)
        throw new Error(`The src of s-app-window must be on the app's origin, not "${this.src}".`);
      if (this.#showing) return;
      this.#set(true);
      void admin.call("showWindow", appPath(url)).then(() => this.#set(false));
      await Promise.resolve();
    }

    async hide(): Promise<void> {
      if (this.#showing) await admin.call("hideWindow");
    }

    toggle(): Promise<void> {
      return this.#showing ? this.hide() : this.show();
    }

    #set(showing: boolean): void {
      this.#showing = showing;
      this.dispatchEvent(new Event(showing ? "show" : "hide"));
    }
  }
  define("s-app-window", { attributes: ["id", "src"] }, AppWindowElement);

  document.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("[commandfor]") : null;
    const element = button && document.getElementById(button.getAttribute("commandfor")!);
    const command = /^--(show|hide|toggle)$/.exec(button?.getAttribute("command") ?? "--toggle")?.[1];
    if (element instanceof AppWindowElement && command) void element[command as "show" | "hide" | "toggle"]();
  });
}
