import type { SizeOf } from "bytefit";
import * as elf from "bytefit/formats/elf";
import { expectTypeOf, test } from "vitest";

test("the structures have the sizes of those in elf.h", () => {
  expectTypeOf<SizeOf<typeof elf.Header32>>().toEqualTypeOf<52>();
  expectTypeOf<SizeOf<typeof elf.Header64>>().toEqualTypeOf<64>();
  expectTypeOf<SizeOf<typeof elf.SectionHeader32>>().toEqualTypeOf<40>();
  expectTypeOf<SizeOf<typeof elf.SectionHeader64>>().toEqualTypeOf<64>();
  expectTypeOf<SizeOf<typeof elf.ProgramHeader32>>().toEqualTypeOf<32>();
  expectTypeOf<SizeOf<typeof elf.ProgramHeader64>>().toEqualTypeOf<56>();
  expectTypeOf<SizeOf<typeof elf.Symbol32>>().toEqualTypeOf<16>();
  expectTypeOf<SizeOf<typeof elf.Symbol64>>().toEqualTypeOf<24>();
  expectTypeOf<SizeOf<typeof elf.Rela32>>().toEqualTypeOf<12>();
  expectTypeOf<SizeOf<typeof elf.Rela64>>().toEqualTypeOf<24>();
});

test("only Header finds its own byte order", () => {
  expectTypeOf(elf.Header.decode(new Uint8Array()).entry).toEqualTypeOf<bigint>();
  // @ts-expect-error
  elf.Symbol64.decode(new Uint8Array());
});
