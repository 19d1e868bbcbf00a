export * from "./all.ts";
export { registerControllers } from "./register.ts";
