import { isInAdmin, type AdminOverlay } from "./support/admin/app-bridge.ts";
import { PolarisController } from "./support/core/controller.ts";
import { closest } from "./support/core/dom.ts";
import { returnFocus } from "./support/core/focus.ts";
import { visit } from "./support/forms/leaving.ts";

export class AppWindowController extends PolarisController {
  static override targets = ["window"];

  #opener: Element | null = null;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const element = this.#window;
    // These events do not bubble.
    connection.on("show", (event) => event.target === this.#window && this.#onShow(), { capture: true });
    connection.on("hide", (event) => event.target === this.#window && this.#onHide(), { capture: true });
    // In the admin, App Bridge answers such buttons itself.
    connection.listen(document, "click", (event) => {
      const button = closest(event, `[commandfor="${CSS.escape(this.#window.id)}"]:not([command="--hide"])`);
      if (button && !isInAdmin()) this.open();
    });
    connection.onEnd(() => !element.isConnected && void element.hide?.());
  }

  open(event?: Event): void {
    event?.preventDefault();
    if (!this.allows("open")) return;
    if (isInAdmin()) void this.#window.show?.();
    else visit(this.#window.getAttribute("src")!);
  }

  close(): void {
    void this.#window.hide?.();
  }

  get #window(): AdminOverlay {
    return this.part("window");
  }

  #onShow(): void {
    this.#opener = document.activeElement;
    this.report("opened");
  }

  #onHide(): void {
    returnFocus(this.#opener);
    this.report("closed");
  }
}
