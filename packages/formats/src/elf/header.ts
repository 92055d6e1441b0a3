import {
  type ByteOrder,
  bytes,
  constant,
  enumOf,
  type Infer,
  type Input,
  ref,
  string,
  struct,
  transform,
  u8,
  u16,
  u32,
  u64,
  union,
  usize,
} from "@bytefit/core";
import { ordered } from "@bytefit/endian";

/** `e_ident`, which says how to read the rest: `class` is the word size and `data` the byte order. */
export const Ident = /* @__PURE__ */ struct({
  magic: constant(string(4, { encoding: "latin1", pad: "none" }), "\x7fELF"),
  class: enumOf(u8, { ELF32: 1, ELF64: 2 }),
  data: enumOf(u8, { little: 1, big: 2 }),
  version: u8,
  osAbi: u8,
  abiVersion: u8,
  pad: bytes(7),
});

/** `e_type`, without the `ET_`. */
export const FileType = /* @__PURE__ */ enumOf(
  u16,
  { NONE: 0, REL: 1, EXEC: 2, DYN: 3, CORE: 4 },
  { open: true },
);

/** `e_machine`, without the `EM_`. A machine that is not listed stays a number. */
export const Machine = /* @__PURE__ */ enumOf(
  u16,
  {
    NONE: 0,
    SPARC: 2,
    I386: 3,
    M68K: 4,
    MIPS: 8,
    PPC: 20,
    PPC64: 21,
    S390: 22,
    ARM: 40,
    SH: 42,
    SPARCV9: 43,
    IA_64: 50,
    X86_64: 62,
    AVR: 83,
    XTENSA: 94,
    AARCH64: 183,
    RISCV: 243,
    BPF: 247,
    LOONGARCH: 258,
  },
  { open: true },
);

const Body32 = /* @__PURE__ */ struct({
  type: FileType,
  machine: Machine,
  version: u32,
  entry: u32,
  phoff: u32,
  shoff: u32,
  flags: u32,
  ehsize: u16,
  phentsize: u16,
  phnum: u16,
  shentsize: u16,
  shnum: u16,
  shstrndx: u16,
});

const Body64 = /* @__PURE__ */ struct({ ...Body32.fields, entry: u64, phoff: usize, shoff: usize });

/** `Elf32_Ehdr`, in the byte order that you give. */
export const Header32 = /* @__PURE__ */ struct({ ident: Ident, ...Body32.fields });

/** `Elf64_Ehdr`, in the byte order that you give. */
export const Header64 = /* @__PURE__ */ struct({ ident: Ident, ...Body64.fields });

/** A file header of either class. */
export type Header = Infer<typeof Header64>;

/** The file header, in the class and the byte order that its own `ident` gives. */
export const Header = /* @__PURE__ */ transform(
  struct({
    ident: Ident,
    body: ordered(
      ref("ident.data"),
      (order: ByteOrder) => order,
      union(ref("ident.class"), { ELF32: ["ELF32", Body32], ELF64: ["ELF64", Body64] }),
    ),
  }),
  {
    decode: ({ ident, body: { value } }): Header => ({
      ident,
      ...value,
      entry: BigInt(value.entry),
    }),
    encode: ({ ident, ...value }: Input<typeof Header64>) => ({
      ident,
      body:
        ident.class === "ELF32"
          ? { kind: ident.class, value: { ...value, entry: narrow(value.entry) } }
          : { kind: ident.class, value },
    }),
  },
);

/** Leaves what is not a bigint alone, for `u32` to judge. */
function narrow(address: bigint | number): number {
  return typeof address === "bigint" ? Number(address) : address;
}
