/** Each side's way to turn the orders page into HTML on a server. */
import { renderToString } from "react-dom/server";
import { ordersPage } from "../../stories/support/orders.ts";
import { toMarkup } from "../../stories/support/tree.ts";
import { OrdersPage } from "./orders-page.tsx";

export const kit = (count) => String(toMarkup(ordersPage(count)));
export const react = (count) => renderToString(<OrdersPage count={count} />);
