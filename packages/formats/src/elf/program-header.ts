import { enumOf, struct, u32, u64, usize } from "@bytefit/core";

/** `p_type`, without the `PT_`. A type that is not listed stays a number. */
export const SegmentType = /* @__PURE__ */ enumOf(
  u32,
  {
    NULL: 0,
    LOAD: 1,
    DYNAMIC: 2,
    INTERP: 3,
    NOTE: 4,
    SHLIB: 5,
    PHDR: 6,
    TLS: 7,
    GNU_EH_FRAME: 0x6474_e550,
    GNU_STACK: 0x6474_e551,
    GNU_RELRO: 0x6474_e552,
    GNU_PROPERTY: 0x6474_e553,
  },
  { open: true },
);

/** The bits of `p_flags`, without the `PF_`. */
export const SegmentFlags = { X: 0x1, W: 0x2, R: 0x4 } as const;

/** `Elf32_Phdr`. */
export const ProgramHeader32 = /* @__PURE__ */ struct({
  type: SegmentType,
  offset: u32,
  vaddr: u32,
  paddr: u32,
  filesz: u32,
  memsz: u32,
  flags: u32,
  align: u32,
});

/** `Elf64_Phdr`. */
export const ProgramHeader64 = /* @__PURE__ */ struct({
  type: SegmentType,
  flags: u32,
  offset: usize,
  vaddr: u64,
  paddr: u64,
  filesz: usize,
  memsz: usize,
  align: usize,
});
