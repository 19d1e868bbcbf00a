// An adapter has a partial's name. It takes the options in camel case, with `content` as `children`.
export * from "./images.tsx";
export * from "./overlays.tsx";
export * from "./lists.tsx";
export * from "./action_menu.tsx";
export * from "./collections.tsx";
export * from "./dialogs.tsx";
export * from "./fields.tsx";
export * from "./cards.tsx";
export * from "./react.tsx";
export * from "./messages.tsx";
export * from "./data-table.tsx";
export * from "./drop-zone.tsx";
export * from "./listbox.tsx";
export { legacy_tabs, tabs } from "./tabs.tsx";
export * from "./filters.tsx";
export * from "./shell.tsx";
export * from "./dates.tsx";
export * from "./admin.tsx";
