import { createRoot } from "react-dom/client";
import { OrdersPage } from "../react-page.tsx";

const main = document.querySelector("main");
createRoot(main).render(<OrdersPage count={Number(main.dataset.rows)} />);
