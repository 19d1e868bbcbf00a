import { PolarisController } from "./support/core/controller.ts";

/** Shows an avatar's initials or silhouette when its picture fails to load. */
export class AvatarController extends PolarisController {
  override connect(): void {
    super.connect();
    const check = (): void => this.#check();
    this.connection.on("load", check, { capture: true });
    this.connection.on("error", check, { capture: true });
    this.connection.afterMorph(check);
    check();
  }

  #check(): void {
    const image = this.part<HTMLImageElement>("image");
    if (!image.complete || image.naturalWidth) return this.#show(true);

    // An SVG without a size can have no natural width either, but it decodes.
    image.decode().then(
      () => this.#show(true),
      () => this.#show(!image.complete || image.naturalWidth > 0),
    );
  }

  #show(picture: boolean): void {
    const { classList } = this.element;
    const shown = classList.contains("Polaris-Avatar--imageHasLoaded");
    classList.toggle("Polaris-Avatar--imageHasLoaded", picture);
    if (shown && !picture) this.report("failed");
  }
}
