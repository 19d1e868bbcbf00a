declare global {
  interface DocumentEventMap {
    "cart-quantity-updated": CustomEvent<{ newQuantity: number }>;
  }
}

/** Tells the page how many items the cart holds now. */
export function announceQuantity(cart: Element, newQuantity: number): void {
  cart.dispatchEvent(new CustomEvent("cart-quantity-updated", { bubbles: true, detail: { newQuantity } }));
}

/** The header knows this event, and nothing about the cart that sends it. */
export function followCartCount(): void {
  document.addEventListener("cart-quantity-updated", ({ detail }) => {
    for (const count of document.querySelectorAll("[data-behavior=cart-count]"))
      count.textContent = String(detail.newQuantity);
  });
}
