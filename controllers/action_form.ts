import { PolarisController } from "./support/core/controller.ts";
import { askWithoutTurbo } from "./support/forms/confirmation.ts";
import { correctRequests } from "./support/forms/request-fields.ts";
import { sendActionsAlone } from "./support/forms/standalone-actions.ts";

/**
 * Serves every action with a `method` or a `confirm` on the page. It starts when it is registered, so a table's rows
 * need no controller each, and the page needs no element for it.
 */
export class ActionFormController extends PolarisController {
  static override afterLoad(): void {
    sendActionsAlone();
    correctRequests();
    askWithoutTurbo();
  }
}
