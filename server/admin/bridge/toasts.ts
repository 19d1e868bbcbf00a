import type { ShopifyGlobal, ToastOptions } from "@shopify/app-bridge-types";
import type { Admin } from "./admin.ts";

/** `onDismiss` is for the close button alone: a toast that expires or is hidden says nothing. */
export function toastApi(admin: Admin): ShopifyGlobal["toast"] {
  const shown = new Map<string, ToastOptions>();
  admin.answer({
    toastAction: (id) => shown.get(id)?.onAction?.(),
    toastDismissed: (id) => shown.get(id)?.onDismiss?.(),
  });
  return {
    show(message, options = {}) {
      const id = crypto.randomUUID();
      const { duration = 5000, isError = false, action } = options;
      shown.set(id, options);
      void admin.call("showToast", { id, message, duration, isError, action });
      return id;
    },
    hide(id) {
      shown.delete(id);
      void admin.call("hideToast", id);
    },
  };
}
