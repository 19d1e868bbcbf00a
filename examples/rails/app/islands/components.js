export const components = { StockCounter: () => import("./StockCounter.jsx") };
