import { be, CodecError, type FixedSize, HeapWriter, i32, StackWriter, struct } from "bytefit";
import { SetupConnection } from "bytefit/formats/sv2";

export const Swap = be(struct({ a: i32, b: i32 })) satisfies FixedSize<8>;
export const wire = Swap.encode({ a: 5, b: 10 });
export const stack = new StackWriter(8).write(Swap, { a: 5, b: 10 });
export const heap = new HeapWriter().write(Swap, { a: 5, b: 10 });

// @ts-expect-error
export const wrongSize: FixedSize<4> = Swap;

const result = SetupConnection.safeDecode(new Uint8Array(0));
export const sharesCore: boolean = !result.ok && result.error instanceof CodecError;
