import { bitfield, enumBits, struct, u8, u16, u32, u64 } from "@bytefit/core";

/** `st_info`: the binding and the type, without the `STB_` and `STT_`. */
export const SymbolInfo = /* @__PURE__ */ bitfield(u8, {
  bind: enumBits(4, { LOCAL: 0, GLOBAL: 1, WEAK: 2, GNU_UNIQUE: 10 }, { open: true }),
  type: enumBits(
    4,
    { NOTYPE: 0, OBJECT: 1, FUNC: 2, SECTION: 3, FILE: 4, COMMON: 5, TLS: 6, GNU_IFUNC: 10 },
    { open: true },
  ),
});

/** `st_other`: bits that a processor may define, and the visibility, without the `STV_`. */
export const SymbolOther = /* @__PURE__ */ bitfield(u8, {
  processor: 6,
  visibility: enumBits(2, { DEFAULT: 0, INTERNAL: 1, HIDDEN: 2, PROTECTED: 3 }),
});

/** `Elf32_Sym`. */
export const Symbol32 = /* @__PURE__ */ struct({
  name: u32,
  value: u32,
  size: u32,
  info: SymbolInfo,
  other: SymbolOther,
  shndx: u16,
});

/** `Elf64_Sym`. */
export const Symbol64 = /* @__PURE__ */ struct({
  name: u32,
  info: SymbolInfo,
  other: SymbolOther,
  shndx: u16,
  value: u64,
  size: u64,
});
