import { DialogController } from "./support/dialog-controller.ts";

export class SheetController extends DialogController {}
