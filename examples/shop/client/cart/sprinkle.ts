import { itemCount, lineTotal, subtotal } from "../../common/cart.ts";
import { announceQuantity } from "./count.ts";

export function sprinkleCart(): void {
  document.addEventListener("input", ({ target }) => {
    if ((target as Element).matches("[data-behavior=cart-quantity]")) update();
  });
  // A morph keeps typed quantities but brings the server's totals, and a browser's own Back refills the fields.
  document.addEventListener("turbo:render", update);
  window.addEventListener("pageshow", update);
}

function update(): void {
  const cart = document.querySelector("[data-behavior=cart]");
  if (!cart) return;
  const fields = [...cart.querySelectorAll<HTMLInputElement>("[data-behavior=cart-quantity]")];
  const lines = fields.map(({ dataset, value }) => ({ price: Number(dataset.price), quantity: value }));

  cart.querySelectorAll("[data-behavior=cart-total]").forEach((total, index) => {
    total.textContent = lineTotal(lines[index]!);
  });
  cart.querySelector("[data-behavior=cart-subtotal]")!.textContent = subtotal(lines);
  announceQuantity(cart, itemCount(lines));
}
