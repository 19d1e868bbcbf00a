import { Controller } from "@hotwired/stimulus";
import { itemCount, lineTotal, subtotal } from "../../common/cart.ts";
import { announceQuantity } from "./count.ts";

export default class CartController extends Controller {
  static override targets = ["quantity", "total", "subtotal"];

  declare quantityTargets: HTMLInputElement[];
  declare totalTargets: HTMLElement[];
  declare subtotalTarget: HTMLElement;

  override connect(): void {
    this.update();
  }

  update(): void {
    const lines = this.quantityTargets.map(({ dataset, value }) => ({ price: Number(dataset.price), quantity: value }));
    this.totalTargets.forEach((total, index) => (total.textContent = lineTotal(lines[index]!)));
    this.subtotalTarget.textContent = subtotal(lines);
    announceQuantity(this.element, itemCount(lines));
  }
}
