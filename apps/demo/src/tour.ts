import { array, type FixedSize, i32, rest, struct } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { AddOrder } from "@bytefit/formats/itch";
import { HeapWriter } from "@bytefit/heap-writer";
import { capacity, mine } from "./mining.ts";

const Swap = be(struct({ a: i32, b: i32 })) satisfies FixedSize<8>;
const swapSource = "const Swap = be(struct({ a: i32, b: i32 }));";

function* swap(): Generator<string> {
  const wire = Swap.encode({ a: 5, b: 10 });
  const hex = Array.from(wire, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  const { a, b } = Swap.decode(wire);
  yield "1. One definition encodes and decodes";
  yield `   ${swapSource}`;
  yield `   const wire = Swap.encode({ a: 5, b: 10 });  → ${hex}`;
  yield `   Swap.decode(wire);                          → { a: ${a}, b: ${b} }`;
}

async function* compiler(): AsyncGenerator<string> {
  // Loading TypeScript takes a moment, which a file's summary should not wait for.
  const { compile } = await import("./compiler.ts");
  const verdicts = compile([
    swapSource,
    "type A = SizeOf<typeof Swap>;",
    "type B = SizeOf<typeof SubmitSharesStandard>;",
    "type C = MaxSizeOf<typeof SetupConnection>;",
    "sv2.struct({ channelId: U32, delta: i32 });",
    "new StackWriter(4).write(Swap, { a: 5, b: 10 });",
  ]);
  yield "\n2. Sizes are types (these come from running the TypeScript compiler)";
  for (const { line, type } of verdicts) if (type) yield `   ${line.padEnd(46)} → ${type}`;
  yield "\n3. Mistakes do not compile";
  for (const { line, errors } of verdicts) {
    for (const error of errors) yield `   ${line}\n     ${error}`;
  }
}

async function* mining(): AsyncGenerator<string> {
  yield "\n4. A miner and a pool speak Stratum V2 over loopback TCP";
  yield `   StackWriter.for(…) allocates once: ${capacity} bytes, the longest frame's size as a type`;
  for (const line of await mine()) yield `   ${line}`;
}

function* batch(): Generator<string> {
  const writer = new HeapWriter();
  const before = writer.capacity;
  for (let index = 0; index < 1000; index++) {
    writer.write(AddOrder, {
      stockLocate: 1,
      trackingNumber: 0,
      timestamp: 34_200e9 + index,
      orderReferenceNumber: index,
      buySellIndicator: "B",
      shares: 100,
      stock: "ACME",
      price: 12_3400,
    });
  }
  yield "\n5. A HeapWriter grows to hold a batch";
  yield `   1000 ITCH AddOrder messages take ${writer.length} bytes; the capacity went from ${before} to ${writer.capacity}`;

  const Batch = struct({ orders: array(AddOrder, rest) });
  const damaged = writer.toBytes();
  damaged[3 * AddOrder.size + 25] = 0xff;
  const result = Batch.safeDecode(damaged);
  yield "\n6. An error names its field: the same batch, with one byte damaged";
  if (!result.ok) yield `   ${result.error.name} (${result.error.code}): ${result.error.message}`;
}

/** The tour, a line at a time. */
export async function* tour(): AsyncGenerator<string> {
  yield* swap();
  yield* compiler();
  yield* mining();
  yield* batch();
  yield "\nTo summarise a Nasdaq ITCH 5.0 file: npm run demo -- FILE";
}
