export * from "./all.ts";
export { registerControllers } from "./register.ts";
export { showToast, type ToastOptions } from "./support/overlays/toasts.ts";
export { authenticateCable, type CableConsumer } from "./support/admin/tokens.ts";
