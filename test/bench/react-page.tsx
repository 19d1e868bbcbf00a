/** An orders page, as Polaris React's documentation would have it written. */
import { AppProvider, Badge, Card, IndexTable, Link, Text, useIndexResourceState } from "@shopify/polaris";
import en from "@shopify/polaris/locales/en.json";
import { useMemo } from "react";
import { orderAt } from "../../stories/support/order-data.ts";

export function OrdersPage({ count, extras }) {
  return (
    <AppProvider i18n={en}>
      <Card padding="0">
        <Orders count={count} {...extras} />
      </Card>
    </AppProvider>
  );
}

const badge = (paid) =>
  paid ? (
    <Badge progress="complete">Paid</Badge>
  ) : (
    <Badge progress="incomplete" tone="warning">
      Unpaid
    </Badge>
  );

function Orders({ count, Tip, Menu }) {
  const orders = useMemo(() => Array.from({ length: count }, (_, index) => orderAt(index)), [count]);
  const { selectedResources, allResourcesSelected, handleSelectionChange } = useIndexResourceState(orders);

  return (
    <IndexTable
      resourceName={{ singular: "order", plural: "orders" }}
      headings={[
        { title: "Order" },
        { title: "Date" },
        { title: "Customer" },
        { title: "Total", alignment: "end" },
        { title: "Payment" },
        ...(Menu ? [{ title: "Actions" }] : []),
      ]}
      itemCount={count}
      selectedItemsCount={allResourcesSelected ? "All" : selectedResources.length}
      onSelectionChange={handleSelectionChange}
      promotedBulkActions={[{ content: "Mark as fulfilled" }]}
      bulkActions={[{ content: "Export" }, { content: "Delete orders", destructive: true }]}
      pagination={{ hasNext: true, nextURL: "?page=2" }}
      hasMoreItems
    >
      {orders.map(({ id, date, customer, total, paid }, index) => (
        <IndexTable.Row key={id} id={id} position={index} selected={selectedResources.includes(id)}>
          <IndexTable.Cell>
            <Link url={`/orders/${id}`} dataPrimaryLink monochrome removeUnderline>{`#${id}`}</Link>
          </IndexTable.Cell>
          <IndexTable.Cell>{date}</IndexTable.Cell>
          <IndexTable.Cell>{customer}</IndexTable.Cell>
          <IndexTable.Cell>
            <Text as="span" alignment="end" numeric>
              {total}
            </Text>
          </IndexTable.Cell>
          <IndexTable.Cell>{Tip ? <Tip content={`Due ${date}`}>{badge(paid)}</Tip> : badge(paid)}</IndexTable.Cell>
          {Menu && (
            <IndexTable.Cell>
              <Menu url={`/orders/${id}`} />
            </IndexTable.Cell>
          )}
        </IndexTable.Row>
      ))}
    </IndexTable>
  );
}
