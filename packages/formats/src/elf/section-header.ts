import { enumOf, struct, u32, u64, usize } from "@bytefit/core";

/** `sh_type`, without the `SHT_`. A type that is not listed stays a number. */
export const SectionType = /* @__PURE__ */ enumOf(
  u32,
  {
    NULL: 0,
    PROGBITS: 1,
    SYMTAB: 2,
    STRTAB: 3,
    RELA: 4,
    HASH: 5,
    DYNAMIC: 6,
    NOTE: 7,
    NOBITS: 8,
    REL: 9,
    SHLIB: 10,
    DYNSYM: 11,
    INIT_ARRAY: 14,
    FINI_ARRAY: 15,
    PREINIT_ARRAY: 16,
    GROUP: 17,
    SYMTAB_SHNDX: 18,
    RELR: 19,
    GNU_ATTRIBUTES: 0x6fff_fff5,
    GNU_HASH: 0x6fff_fff6,
    GNU_VERDEF: 0x6fff_fffd,
    GNU_VERNEED: 0x6fff_fffe,
    GNU_VERSYM: 0x6fff_ffff,
  },
  { open: true },
);

/** The bits of `sh_flags`, without the `SHF_`. */
export const SectionFlags = {
  WRITE: 0x1,
  ALLOC: 0x2,
  EXECINSTR: 0x4,
  MERGE: 0x10,
  STRINGS: 0x20,
  INFO_LINK: 0x40,
  LINK_ORDER: 0x80,
  OS_NONCONFORMING: 0x100,
  GROUP: 0x200,
  TLS: 0x400,
  COMPRESSED: 0x800,
} as const;

/** The section indices that name no section, without the `SHN_`. */
export const SectionIndex = {
  UNDEF: 0,
  LORESERVE: 0xff00,
  ABS: 0xfff1,
  COMMON: 0xfff2,
  XINDEX: 0xffff,
} as const;

/** `Elf32_Shdr`. */
export const SectionHeader32 = /* @__PURE__ */ struct({
  name: u32,
  type: SectionType,
  flags: u32,
  addr: u32,
  offset: u32,
  size: u32,
  link: u32,
  info: u32,
  addralign: u32,
  entsize: u32,
});

/** `Elf64_Shdr`. */
export const SectionHeader64 = /* @__PURE__ */ struct({
  name: u32,
  type: SectionType,
  flags: usize,
  addr: u64,
  offset: usize,
  size: usize,
  link: u32,
  info: u32,
  addralign: usize,
  entsize: usize,
});
