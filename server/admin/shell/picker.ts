import type { PickerOptions, Product, Resource, Resources } from "../protocol.ts";
import { ask, h } from "./dom.ts";

/** Shows the resource picker, and gives what was chosen, or nothing on Cancel. */
export async function pick(resources: Resources, options: PickerOptions): Promise<Resource[] | undefined> {
  const { type, action = "add", multiple = false, query = "", selectionIds = [] } = options;
  const limit = multiple === true ? Infinity : Number(multiple) || 1;
  const offered = offeredFor(resources, options);
  const wrong = selectionIds.find((item) => !/^gid:\/\/shopify\/\w+\/\d+$/.test(item?.id));
  if (wrong) throw new Error(`selectionIds takes objects with a global id, not ${JSON.stringify(wrong)}.`);

  const rows = offered.map((resource) => {
    const checked = selectionIds.some(({ id }) => id === resource.id);
    const input = h("input", { type: limit > 1 ? "checkbox" : "radio", name: "resource", checked });
    const name = typeof resource.displayName === "string" ? resource.displayName : resource.title;
    return { resource, input, label: h("label", {}, input, name) };
  });
  const chosen = (): Resource[] => rows.filter(({ input }) => input.checked).map(({ resource }) => resource);
  const search = h("input", { type: "search", value: query, placeholder: "Search", "aria-label": "Search" });
  const confirm = h("button", { className: "primary" }, action === "add" ? "Add" : "Select");
  const sync = (): void => {
    const isFull = limit > 1 && chosen().length >= limit;
    for (const { input, label } of rows) {
      input.disabled = isFull && !input.checked;
      label.hidden = !label.textContent.toLowerCase().includes(search.value.toLowerCase());
    }
    confirm.disabled = chosen().length === 0 && selectionIds.length === 0;
  };
  sync();

  const list = h("div", { className: "choices", oninput: sync }, search, ...rows.map(({ label }) => label));
  const title = `${action === "add" ? "Add" : "Select"} ${type}${limit > 1 ? "s" : ""}`;
  return (await ask(title, "Cancel", confirm, list)) ? chosen() : undefined;
}

function offeredFor({ products, collections }: Resources, { type, filter = {} }: PickerOptions): Resource[] {
  const isListed = ({ status }: Product): boolean =>
    !(status === "DRAFT" && filter.draft === false) && !(status === "ARCHIVED" && filter.archived === false);
  switch (type) {
    case "product":
      return products.filter(isListed);
    case "variant":
      return products
        .filter(isListed)
        .flatMap(({ variants = [], ...product }) => variants.map((variant) => ({ ...variant, product })));
    case "collection":
      return collections;
    default:
      throw new Error(`The picker's type is product, variant or collection, not "${String(type)}".`);
  }
}
