import { adminApi } from "./support/admin/app-bridge.ts";
import { PolarisController } from "./support/core/controller.ts";

export class LoadingController extends PolarisController {
  static override values = { active: Boolean };

  declare activeValue: boolean;

  #tasks = 0;
  #loading = false;

  override connect(): void {
    super.connect();
    const { connection } = this;
    this.#tasks = 0;
    // Turbo marks the root as busy for a whole visit, across a preview and its change of body.
    connection
      .own(new MutationObserver(() => this.#sync()))
      .observe(document.documentElement, { attributeFilter: ["aria-busy"] });
    for (const name of ["turbo:submit-start", "turbolinks:request-start"])
      connection.listen(document, name, () => this.start());
    for (const name of ["turbo:submit-end", "turbolinks:request-end"])
      connection.listen(document, name, () => this.stop());
    connection.afterMorph(() => this.#sync());
    connection.onEnd(() => this.#show(false));
    this.#sync();
  }

  start(): void {
    this.#tasks++;
    this.#sync();
  }

  stop(): void {
    this.#tasks = Math.max(0, this.#tasks - 1);
    this.#sync();
  }

  #sync(): void {
    this.#show(this.activeValue || this.#tasks > 0 || document.documentElement.ariaBusy === "true");
  }

  #show(loading: boolean): void {
    const admin = adminApi("loading");
    this.element.hidden = !loading || !!admin;
    if (loading !== this.#loading) admin?.(loading);
    this.#loading = loading;
  }
}
