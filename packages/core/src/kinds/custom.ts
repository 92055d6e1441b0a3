import { defineCodec } from "../codec.ts";
import { assertIntact, checkFunction } from "../engine/callback.ts";
import { interpreted } from "../engine/calls.ts";
import { countOf, Fault } from "../engine/fault.ts";
import type { Input as Reading } from "../engine/input.ts";
import type { ByteSource } from "../engine/memory.ts";
import { OPAQUE } from "../engine/node.ts";
import type { ByteOrder } from "../engine/options.ts";
import type { Output } from "../engine/output.ts";
import { readRegion, writeRegion } from "../engine/region.ts";
import { InputLoan, OutputLoan } from "../io/lend.ts";
import { type Reader, readerOver } from "../io/reader.ts";
import type { Add } from "../types/arithmetic.ts";
import type { CodecOf } from "../types/codec.ts";
import type { AnyCodec, Leaf, NotStruct, Unstated } from "../types/facts.ts";
import type { Standalone, Writable } from "../types/standalone.ts";
import { descend } from "./lazy.ts";
import { checkSize } from "./length.ts";

/** A `Value` that a user's functions read and write. `Size` is `never` if it varies. */
export type Custom<Value, Size extends number = never> = CodecOf<CustomFacts<Value, Size>>;

export interface CustomFacts<Value, Size extends number>
  extends Leaf<Value, Value, Unstated, Unstated>,
    NotStruct<string> {
  readonly fixed: [Size] extends [never] ? false : true;
  readonly size: [Size] extends [never] ? number : Add<Size, 0>;
  readonly min: [Size] extends [never] ? 0 : Add<Size, 0>;
  readonly max: this["size"];
  readonly align: 1;
}

/** What a `custom` codec writes to. */
export interface CustomWriter {
  /** The offset in the target at which the next write goes. */
  readonly position: number;
  /** The order around the codec. A change lasts until its `write` returns. */
  order: ByteOrder | undefined;
  write<C extends AnyCodec>(codec: Standalone<C, ByteOrder>, value: Writable<C>): this;
  writeBytes(bytes: ByteSource): this;
}

/** The compiler infers all type arguments or none. */
type UninferredSize =
  "Give the size as a type argument too, as in custom<Value, 4>, or give no type arguments";

/** The two functions of a `custom` codec. */
export interface CustomDefinition<Value, Size extends number = never> {
  /** The byte length, if it is fixed. Both functions are held to it. */
  readonly size?: Size | ([Size] extends [never] ? UninferredSize : never);
  read(reader: Reader): Value;
  write(writer: CustomWriter, value: Value): void;
}

/**
 * A codec from two functions, for what no other kind can say. Keep both pure: after a failure, or
 * when a stream has more bytes, they run again.
 *
 * @example
 * const Rgb = custom({
 *   size: 3,
 *   read: (reader) => new Colour(reader.read(u8), reader.read(u8), reader.read(u8)),
 *   write: (writer, { r, g, b }) => writer.write(u8, r).write(u8, g).write(u8, b),
 * });
 */
export function custom<Value, Size extends number = never>(
  definition: CustomDefinition<Value, Size>,
): Custom<Value, NoInfer<Size>> {
  const read = checkFunction(definition?.read, "read").bind(definition);
  const write = checkFunction(definition?.write, "write").bind(definition);
  const size = definition.size === undefined ? undefined : checkSize(definition.size, "size");

  function readCustom(input: Reading): unknown {
    const start = input.pos;
    const run = (): unknown => {
      const loan = new InputLoan(input);
      const value = descend(input, () => loan.during(() => read(readerOver(loan))));
      assertIntact(input);
      if (input.pos < start) throw new Fault("invalid-value", "read ended before where it began");
      loan.settle();
      return value;
    };
    return size === undefined ? run() : readRegion(input, size, run);
  }

  function readBridged(input: Reading): unknown {
    const bridge = { missed: false };
    input.bridge = bridge;
    const value = readCustom(input);
    if (bridge.missed) throw new Fault("invalid-value", "read went on without what it asked for");
    return value;
  }

  function writeCustom(output: Output, value: unknown): void {
    const run = (): void => {
      const loan = new OutputLoan(output);
      descend(output, () => loan.during(() => write(loan, value as Value)));
    };
    if (size === undefined) {
      run();
      return;
    }
    const written = writeRegion(output, run);
    if (written !== size) {
      throw new Fault("invalid-value", `write gave ${countOf(written)}, but the size is ${size}`);
    }
  }

  return defineCodec({
    shape: { kind: "custom" },
    size,
    traits: OPAQUE,
    ...interpreted({ read: readBridged, write: writeCustom }),
    read: readCustom,
  });
}
