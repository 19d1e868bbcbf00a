import { createRoot } from "react-dom/client";
import { extras } from "../react-menus.tsx";
import { OrdersPage } from "../react-page.tsx";

const main = document.querySelector("main");
createRoot(main).render(<OrdersPage count={Number(main.dataset.rows)} extras={extras} />);
