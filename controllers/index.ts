export * from "./all.ts";
export { registerControllers } from "./register.ts";
export { showToast, type ToastOptions } from "./support/overlays/toasts.ts";
