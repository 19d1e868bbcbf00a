import { DialogController } from "./support/overlays/dialog-controller.ts";

export class SheetController extends DialogController {}
