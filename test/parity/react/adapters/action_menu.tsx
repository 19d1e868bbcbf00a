import { ActionMenu } from "@shopify/polaris";
import { FilterActionsProvider } from "../../../../node_modules/@shopify/polaris/build/esm/components/FilterActionsProvider/FilterActionsProvider.js";

export const action_menu = ({ filterActions = false, ...props }) => (
  <FilterActionsProvider filterActions={filterActions}>
    <ActionMenu {...props} />
  </FilterActionsProvider>
);
