import {
  type Bytes,
  type Infer,
  i32,
  type MaxSizeOf,
  type MinSizeOf,
  type SizeOf,
} from "@bytefit/core";
import { expectTypeOf, test } from "vitest";
import {
  type messages,
  type NewMiningJob,
  SEQ0_255,
  type SetNewPrevHash,
  type SetNewPrevHashTemplate,
  type SetupConnection,
  type SubmitSharesExtended,
  type SubmitSharesStandard,
  sv2,
} from "./index.ts";

test("fixed messages have literal sizes", () => {
  expectTypeOf<SizeOf<typeof SubmitSharesStandard>>().toEqualTypeOf<24>();
  expectTypeOf<SizeOf<typeof SetNewPrevHash>>().toEqualTypeOf<48>();
  expectTypeOf<SizeOf<typeof SetNewPrevHashTemplate>>().toEqualTypeOf<80>();
});

test("variable messages have literal bounds", () => {
  expectTypeOf<MinSizeOf<typeof SetupConnection>>().toEqualTypeOf<16>();
  expectTypeOf<MaxSizeOf<typeof SetupConnection>>().toEqualTypeOf<1291>();
  expectTypeOf<MaxSizeOf<typeof SubmitSharesExtended>>().toEqualTypeOf<57>();
});

test("values and the table keep precise types", () => {
  expectTypeOf<Infer<typeof NewMiningJob>["minNtime"]>().toEqualTypeOf<number | undefined>();
  expectTypeOf<Infer<typeof NewMiningJob>["merkleRoot"]>().toEqualTypeOf<Bytes<32>>();
  expectTypeOf<(typeof messages)["SetTarget"]["msgType"]>().toEqualTypeOf<0x21>();
});

test("a signed field does not compile", () => {
  // @ts-expect-error
  sv2.struct({ deltas: SEQ0_255(i32) });
});
