/** Each side's way to turn the orders page into HTML on a server. */
import { renderToString } from "react-dom/server";
import { kitPage } from "./kit-page.ts";
import { extras } from "./react-menus.tsx";
import { OrdersPage } from "./react-page.tsx";

export const kit = (count, menus) => String(kitPage(count, menus));
export const react = (count, menus) => renderToString(<OrdersPage count={count} extras={menus && extras} />);
