import { markFallback } from "./support/admin/fallback.ts";
import { PolarisController } from "./support/core/controller.ts";
import { closest, setAttribute } from "./support/core/dom.ts";
import { visit } from "./support/forms/leaving.ts";
import { nearestLink } from "./support/navigation/current-item.ts";

export class AppNavController extends PolarisController {
  static override targets = ["link"];

  override connect(): void {
    super.connect();
    markFallback(this.connection, this.element);
    this.connection.afterMorph(() => this.#markCurrent());
    this.connection.listen(document, "turbo:load", () => this.#markCurrent());
    this.#markCurrent();
  }

  /** The admin reloads the frame unless the click is taken before it reaches the window, where Turbo listens. */
  visit(event: Event): void {
    const link = closest<HTMLAnchorElement>(event, "a");
    if (!link || !("Turbo" in window) || link.closest("[data-turbo]")?.matches("[data-turbo=false]")) return;
    event.preventDefault();
    visit(link.href);
  }

  #markCurrent(): void {
    const links = this.parts<HTMLAnchorElement>("link");
    const current = nearestLink(links, location.pathname);
    for (const link of links) setAttribute(link, "aria-current", link === current ? "page" : null);
  }
}
