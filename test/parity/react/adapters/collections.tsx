import {
  ActionList,
  Button,
  IndexTable,
  InlineStack,
  Pagination,
  ResourceList,
  UnstableBulkActions,
} from "@shopify/polaris";
import { MenuHorizontalIcon } from "@shopify/polaris-icons";
import { Children, cloneElement, useState } from "react";
import { popover } from "./overlays.tsx";

const paginationProps = ({ nextUrl, previousUrl, ...props }) => ({
  ...props,
  nextURL: nextUrl,
  previousURL: previousUrl,
});

/** A bulk action's address is where its button submits. In Polaris React it would make the action a link. */
const buttons = (actions) =>
  actions?.map(({ actions, items, ...action }) => ({
    ...action,
    url: undefined,
    ...(actions && { actions: buttons(actions) }),
    ...(items && { items: buttons(items) }),
  }));

const collectionProps = ({ promotedBulkActions, bulkActions, pagination, ...props }) => ({
  ...props,
  promotedBulkActions: buttons(promotedBulkActions),
  bulkActions: buttons(bulkActions),
  pagination: pagination && paginationProps(pagination),
});

export const pagination = (props) => <Pagination {...paginationProps(props)} />;

export const bulk_actions = ({ promotedActions, actions, ...props }) => (
  <UnstableBulkActions {...props} promotedActions={buttons(promotedActions)} actions={buttons(actions)} />
);

export const index_table = (props) => <SelectableTable {...collectionProps(props)} />;

export const index_table_row = (props) => <IndexTable.Row {...props} />;

export const index_table_cell = (props) => <IndexTable.Cell {...props} />;

function SelectableTable({ children, selectedItemsCount, headings, ...props }) {
  const rows = Children.toArray(children);
  const ids = rows.filter((row) => !row.props.selectionRange).map((row) => row.props.id);
  const [selected, setSelected] = useState(
    selectedItemsCount === "All" ? ids : rows.filter((row) => row.props.selected).map((row) => row.props.id),
  );
  const [all, setAll] = useState(selectedItemsCount === "All");

  function change(type, on, which) {
    const changed = type === "single" ? [which] : which ? ids.slice(which[0], which[1] + 1) : ids;
    setAll(type === "all");
    setSelected(ids.filter((id) => (changed.includes(id) ? on : selected.includes(id))));
  }

  function stateOf({ id, selectionRange: range }) {
    const states = (range ? ids.slice(range[0], range[1] + 1) : [id]).map((member) => selected.includes(member));
    return states.every(Boolean) || (states.some(Boolean) && "indeterminate");
  }

  return (
    <IndexTable
      {...props}
      headings={headings.map((heading) => (typeof heading === "string" ? { title: heading } : heading))}
      itemCount={ids.length}
      selectedItemsCount={all ? "All" : selected.length}
      onSelectionChange={change}
    >
      {rows.map((row) => cloneElement(row, { selected: stateOf(row.props) }))}
    </IndexTable>
  );
}

export const resource_list = ({ children, ...props }) => (
  <ResourceList {...collectionProps(props)} items={Children.toArray(children)} renderItem={(item) => item} />
);

export const action_form = () => <form hidden />;

export const row_actions = ({ actions, menu, name, variant = "tertiary", align = "end" }) => (
  // An app has to keep the click from selecting the row.
  <div onClick={(event) => event.stopPropagation()}>
    <InlineStack gap="200" align={align} blockAlign="center" wrap={false}>
      {menu
        ? popover({
            activator: (
              <Button variant={variant} icon={MenuHorizontalIcon} accessibilityLabel={`Actions for ${name}`} />
            ),
            preferredAlignment: "right",
            children: <ActionList actionRole="menuitem" items={actions} />,
          })
        : actions.map(({ content, icon, iconOnly, destructive, disabled }) => (
            <Button key={content} variant={variant} tone={destructive && "critical"} icon={icon} disabled={disabled}>
              {iconOnly ? undefined : content}
            </Button>
          ))}
    </InlineStack>
  </div>
);
