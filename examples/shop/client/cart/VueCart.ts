import { createApp, h, onMounted, onUpdated, reactive, shallowRef, type VNode } from "vue";
import { lineTotal, MOST, subtotal, withDrafts, type Drafts, type Line } from "../../common/cart.ts";
import { formatMoney } from "../../common/money.ts";

export interface Mounted {
  update(lines: Line[]): void;
  unmount(): void;
}

export function mount(element: Element, first: Line[], typed: Drafts, onRender: (drafts: Drafts) => void): Mounted {
  const [saved, drafts] = [shallowRef(first), reactive(typed)];
  const app = createApp({
    setup() {
      for (const hook of [onMounted, onUpdated]) hook(() => onRender(drafts));
      return () => cart(withDrafts(saved.value, drafts), drafts);
    },
  });
  app.mount(element);
  return { update: (lines) => (saved.value = lines), unmount: () => app.unmount() };
}

function cart(lines: Line[], drafts: Drafts): VNode[] {
  const items = lines.map((line) => item(line, drafts));
  return [
    h("ul", { class: "cart-lines" }, items),
    h("p", { class: "cart-subtotal" }, ["Subtotal ", h("output", subtotal(lines))]),
  ];
}

function item(line: Line, drafts: Drafts): VNode {
  const input = h("input", {
    class: "Polaris-TextField__Input",
    type: "number",
    name: `quantity[${line.id}]`,
    "aria-label": `Quantity of ${line.title}`,
    min: 0,
    max: MOST,
    required: true,
    value: line.quantity,
    onInput: ({ target }: Event) => (drafts[line.id] = (target as HTMLInputElement).value),
  });
  const remove = {
    class: "Polaris-Button Polaris-Button--variantPlain Polaris-Button--sizeMedium",
    name: "remove",
    value: line.id,
    "aria-label": `Remove ${line.title}`,
    formnovalidate: true,
  };
  return h("li", { class: "cart-line", key: line.id }, [
    h("img", { src: line.image, alt: "" }),
    h("p", [h("strong", line.title), " ", formatMoney(line.price)]),
    h("div", { class: "Polaris-TextField" }, [input, h("div", { class: "Polaris-TextField__Backdrop" })]),
    h("span", { class: "cart-total" }, lineTotal(line)),
    h("button", remove, "Remove"),
  ]);
}
