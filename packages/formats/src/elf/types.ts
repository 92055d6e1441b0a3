import type { Infer } from "@bytefit/core";
import type { Header } from "./header.ts";
import type { ProgramHeader64 } from "./program-header.ts";
import type { SectionHeader64 } from "./section-header.ts";
import type { Symbol64 } from "./symbol.ts";

/** What `readElf` gives. Its types are the same for both classes. */
export interface Elf {
  header: Header;
  /** In the order of their indices, from the null section on. */
  sections: Section[];
  segments: Segment[];
  /** Those of the `SYMTAB` section; none in a stripped file. */
  symbols: ElfSymbol[];
  /** Those of the `DYNSYM` section. */
  dynamicSymbols: ElfSymbol[];
}

/** A section header, with its name and its content. */
export interface Section extends Omit<Infer<typeof SectionHeader64>, "name"> {
  name: string;
  /** A view of the input. Empty for `NULL` and `NOBITS`. */
  data: Uint8Array;
  /** Empty unless the type is `SYMTAB` or `DYNSYM`. */
  symbols: ElfSymbol[];
  /** Empty unless the type is `REL` or `RELA`. */
  relocations: Relocation[];
}

/** A program header, with its content. */
export interface Segment extends Infer<typeof ProgramHeader64> {
  /** A view of the input, `filesz` bytes long. Empty for `NULL`. */
  data: Uint8Array;
}

/** A symbol, with its name. */
export interface ElfSymbol extends Omit<Infer<typeof Symbol64>, "name"> {
  name: string;
  /** Its index in `sections`, however large; `undefined` where `shndx` is `UNDEF`, `ABS` and the like. */
  section: number | undefined;
}

/** A relocation, with its symbol. */
export interface Relocation {
  offset: bigint;
  /** The symbol's index, and a type whose meaning depends on the machine. */
  info: { sym: number; type: number };
  /** `undefined` in a `REL` section. */
  addend: bigint | undefined;
  /** `undefined` where the index is 0. */
  symbol: ElfSymbol | undefined;
}
