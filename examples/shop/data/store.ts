import { createOrders, type Order } from "./orders.ts";
import { createProducts, type Picture, type Product } from "./products.ts";

export interface Store {
  orders: Order[];
  products: Product[];
  pictures: Map<string, Picture>;
  /** Quantities, by product id. */
  cart: Map<string, number>;
}

export function createStore(): Store {
  const { products, pictures } = createProducts();
  return { products, pictures, orders: createOrders(products), cart: sampleCart() };
}

export function sampleCart(): Store["cart"] {
  return new Map(Object.entries({ 1: 2, 2: 1, 3: 3 }));
}
