import { ActionList } from "@shopify/polaris";

export const action_list_item = ({ children, ...props }) => <ActionList.Item {...props} content={children} />;
