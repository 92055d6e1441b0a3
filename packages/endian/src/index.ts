export { ordered } from "@bytefit/core/protocol";
export * from "./numbers.ts";
export { nativeOrder, opposite } from "./order.ts";
export { fromBigEndian, fromLittleEndian, swapBytes, toBigEndian, toLittleEndian } from "./swap.ts";
export { swapInPlace } from "./swap-in-place.ts";
export { BigEndian, type EndianValue, type EndianValues, LittleEndian } from "./values.ts";
export { be, le, ne } from "./wrappers.ts";
