import { ReactController } from "stimulus-polaris/react";
import { itemCount, withDrafts, type Drafts, type Line } from "../../common/cart.ts";
import { announceQuantity } from "./count.ts";

export default class ReactCartController extends ReactController {
  static override component = (): Promise<object> => import("./ReactCart.tsx");
  static override values = { lines: Array, drafts: Object };

  declare linesValue: Line[];
  declare draftsValue: Drafts;

  /** A value is an attribute, so Turbo's copy of the page has the drafts when Back mounts the component again. */
  onRender(drafts: Drafts): void {
    this.draftsValue = drafts;
    announceQuantity(this.element, itemCount(withDrafts(this.linesValue, drafts)));
  }
}
