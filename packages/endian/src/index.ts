export { ordered } from "@bytefit/core/protocol";
export * from "./numbers.ts";
export { nativeOrder, opposite } from "./order.ts";
export { be, le, ne } from "./wrappers.ts";
