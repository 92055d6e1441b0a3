import { bitfield, i32, i64, struct, u32, u64 } from "@bytefit/core";
import { u32be } from "@bytefit/endian";

/** `Elf32_Rel`. */
export const Rel32 = /* @__PURE__ */ struct({
  offset: u32,
  info: bitfield(u32, { sym: 24, type: 8 }),
});

/** `Elf32_Rela`. */
export const Rela32 = /* @__PURE__ */ struct({ ...Rel32.fields, addend: i32 });

/** `Elf64_Rel`. */
export const Rel64 = /* @__PURE__ */ struct({
  offset: u64,
  info: bitfield(u64, { sym: 32, type: 32 }),
});

/** `Elf64_Rela`. */
export const Rela64 = /* @__PURE__ */ struct({ ...Rel64.fields, addend: i64 });

/** `Elf64_Rel` on MIPS. From its top byte down, `type` is `r_ssym`, `r_type3`, `r_type2`, `r_type`. */
export const RelMips64 = /* @__PURE__ */ struct({
  offset: u64,
  info: struct({ sym: u32, type: u32be }),
});

/** `Elf64_Rela` on MIPS. */
export const RelaMips64 = /* @__PURE__ */ struct({ ...RelMips64.fields, addend: i64 });
