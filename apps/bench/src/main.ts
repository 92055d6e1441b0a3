import { string, struct, u16, u32, u48, u64 } from "@bytefit/core";
import { be, le } from "@bytefit/endian";

const Share = le(
  struct({ channelId: u32, sequenceNumber: u32, jobId: u32, nonce: u32, ntime: u32, version: u32 }),
);
const Order = be(
  struct({
    type: string(1),
    stockLocate: u16,
    trackingNumber: u16,
    timestamp: u48,
    orderReferenceNumber: u64,
    buySellIndicator: string(1),
    shares: u32,
    stock: string(8, { pad: " " }),
    price: u32,
  }),
);

function nanoseconds(run: () => unknown): string {
  const kept: unknown[] = [];
  const start = performance.now();
  for (let i = 0; i < 1e6; i++) kept[i & 15] = run();
  return `${(performance.now() - start).toFixed(1)} ns`;
}

const share = new Uint8Array(Share.size).fill(1);
const order = new Uint8Array(Order.size).fill(65);
console.log(
  "share",
  nanoseconds(() => Share.decode(share)),
);
console.log(
  "order",
  nanoseconds(() => Order.decode(order)),
);
