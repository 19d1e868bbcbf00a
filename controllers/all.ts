// Each controller's identifier follows from its name here: `DataTableController` is `polaris-data-table`.
export { ActionListController } from "./action_list.ts";
export { ActionMenuController } from "./action_menu.ts";
export { AvatarController } from "./avatar.ts";
export { DismissibleController } from "./dismissible.ts";
export { PopoverController } from "./popover.ts";
export { TooltipController } from "./tooltip.ts";
export { PaginationController } from "./pagination.ts";
export { ModalController } from "./modal.ts";
export { ScrollableController } from "./scrollable.ts";
export { SheetController } from "./sheet.ts";
export { CheckboxController } from "./checkbox.ts";
export { ChoiceListController } from "./choice_list.ts";
export { SelectController } from "./select.ts";
export { TagController } from "./tag.ts";
export { TextFieldController } from "./text_field.ts";
