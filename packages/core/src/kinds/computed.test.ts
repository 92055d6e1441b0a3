import { array, bytes, computed, ref, struct, u8, uleb128 } from "@bytefit/core";
import { expectBadValue, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("is worked out whatever the caller passed, and read without comparing", () => {
  const Area = struct({ area: computed(u8, (s) => s.w * s.h), w: u8, h: u8 });
  const decoded = { area: 6, w: 2, h: 3 };
  expectWire(Area, { w: 2, h: 3 }, "06 02 03", { decoded });
  expectWire(Area, { ...decoded, area: 9 }, "06 02 03", { decoded });
  expect(Area.decode(hex("09 02 03")).area).toBe(9);
  expectBadValue(Area, { w: 16, h: 16 }, { code: "out-of-range", path: ["area"], offset: 0 });
});

it("sees lengths filled in, and may grow", () => {
  const Block = struct({ bits: computed(uleb128, (s) => s.n * 64), n: u8, data: bytes(ref("n")) });
  const data = hex("aabb");
  expectWire(Block, { data }, "8001 02 aabb", { decoded: { bits: 128, n: 2, data } });
});

it("must sit directly in a struct", () => {
  const One = computed(u8, () => 1);
  expectFailure(() => One.encode(1), "schema");
  expectFailure(() => struct({ a: array(One, 2) }), "schema");
});
