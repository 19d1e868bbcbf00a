import { DismissController } from "./support/overlays/dismiss-controller.ts";

/** Hides a card when its dismiss button is pressed. */
export class DismissibleController extends DismissController {
  override connect(): void {
    super.connect();
    this.connection.keepOnMorph((element, name) => element === this.element && name === "hidden" && !!element.hidden);
  }
}
