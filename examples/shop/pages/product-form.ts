import { render, type Markup } from "stimulus-polaris/partials";
import { COLLECTIONS, pictureUrl, TAGS, VENDORS, type Product } from "../data/products.ts";
import type { Store } from "../data/store.ts";
import { section, stack } from "./layout.ts";
import { LARGEST_PICTURE, PICTURE_TYPES, type Draft, type Errors } from "./product-draft.ts";

export function productBadge(status: Product["status"]): Markup {
  return render(
    "badge",
    status === "active" ? { tone: "success", content: "Active" } : { tone: "info", content: "Draft" },
  );
}

export function productForm(store: Store, product: Product, draft: Draft, errors: Errors = {}): Markup {
  const messages = Object.values(errors);
  const saveBar = render("contextual_save_bar", {
    message: "Unsaved changes",
    dirty: messages.length > 0,
    save_action: { content: "Save" },
    discard_action: { discard_confirmation_modal: true },
  });
  const layout = render("layout", {
    content: [
      messages.length > 0 ? render("layout_section", { variant: "fullWidth", content: summary(messages) }) : "",
      render("layout_section", {
        attributes: { id: "main-fields" },
        content: stack(wording(draft, errors), media(store, draft, errors), pricing(draft, errors)),
      }),
      render("layout_section", {
        attributes: { id: "side-fields" },
        variant: "oneThird",
        content: stack(status(draft), organization(draft, errors)),
      }),
    ],
  });

  return render("page", {
    title: product.title,
    title_metadata: productBadge(product.status),
    back_action: { content: "Products", url: "/products" },
    content: render("form", {
      id: "product",
      action: `/products/${product.id}`,
      enc_type: "multipart/form-data",
      content: [saveBar, layout, render("page_actions", { primary_action: { content: "Save", submit: true } })],
    }),
  });
}

function summary(messages: string[]): Markup {
  return render("banner", {
    tone: "critical",
    title: `To save this product, make ${messages.length === 1 ? "1 change" : `${messages.length} changes`}`,
    content: render("list", { content: messages.map((content) => render("list_item", { content })) }),
  });
}

function wording({ title, description }: Draft, errors: Errors): Markup {
  return render("card", {
    content: stack(
      render("text_field", { label: "Title", name: "title", value: title, error: errors.title, auto_complete: "off" }),
      render("text_field", { label: "Description", name: "description", value: description, multiline: 4 }),
    ),
  });
}

function media(store: Store, { pictures }: Draft, errors: Errors): Markup {
  const files = pictures.map((id) => {
    const { name, bytes } = store.pictures.get(id)!;
    return { name, value: id, size: bytes.length, preview_url: pictureUrl(id) };
  });
  return section(
    "Media",
    render("drop_zone", {
      label: "Pictures",
      label_hidden: true,
      name: "pictures[]",
      type: "image",
      accept: PICTURE_TYPES.join(),
      max_size: LARGEST_PICTURE,
      action_hint: "PNG, JPEG or WebP, up to 5 MB",
      files,
      error: errors.pictures,
    }),
  );
}

function pricing({ price, taxable }: Draft, errors: Errors): Markup {
  return section(
    "Pricing",
    render("text_field", {
      label: "Price",
      name: "price",
      type: "currency",
      prefix: "$",
      value: price,
      error: errors.price,
    }),
    render("checkbox", { label: "Charge tax on this product", name: "taxable", checked: taxable }),
  );
}

function status({ status }: Draft): Markup {
  const options = [
    { label: "Active", value: "active" },
    { label: "Draft", value: "draft" },
  ];
  return section(
    "Status",
    render("select", { label: "Status", label_hidden: true, name: "status", value: status, options }),
  );
}

function organization({ vendor, collections, tags }: Draft, errors: Errors): Markup {
  return section(
    "Organization",
    render("autocomplete", {
      label: "Vendor",
      name: "vendor",
      url: "/products/vendors",
      options: VENDORS,
      selected: vendor || undefined,
      error: errors.vendor,
    }),
    render("picker", {
      activator: { label: "Collections", placeholder: "None" },
      name: "collections",
      allow_multiple: true,
      options: COLLECTIONS,
      selected: collections,
    }),
    render("autocomplete", {
      label: "Tags",
      name: "tags",
      allow_multiple: true,
      allow_create: true,
      options: TAGS,
      selected: tags,
    }),
  );
}
