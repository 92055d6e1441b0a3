import type { ByteOrder, Codec } from "@bytefit/core";
import * as elf from "@bytefit/formats/elf";

const CLASSES = {
  ELF32: [elf.Header32, elf.ProgramHeader32, elf.SectionHeader32, elf.Symbol32, elf.Rela32],
  ELF64: [elf.Header64, elf.ProgramHeader64, elf.SectionHeader64, elf.Symbol64, elf.Rela64],
} as const;

type Structures = readonly [Codec, Codec, Codec, Codec, Codec];

/** A small file with every table that `readElf` follows. Its offsets are beyond `arbitrary`. */
export function elfSeed(name: keyof typeof CLASSES, order: ByteOrder): Uint8Array {
  const [Header, Segment, Section, Sym, Rela]: Structures = CLASSES[name];
  const file = new Uint8Array(1024);
  let end = Header.minSize;

  /** Appends rows whose other fields are zero, and says where they are. */
  function table(
    codec: Codec,
    ...rows: object[]
  ): { offset: number; size: number; entsize: number } {
    const offset = end;
    const zeros = codec.decode(new Uint8Array(codec.minSize), { order }) as object;
    for (const row of rows) end = codec.encodeInto({ ...zeros, ...row }, file, end, { order });
    return { offset, size: end - offset, entsize: codec.minSize };
  }

  const names = { offset: end, size: 12 };
  file.set(new TextEncoder().encode("\0.name\0main\0"), end);
  end += names.size;
  const segments = table(Segment, { type: "LOAD", filesz: end, memsz: end });
  const symbols = table(Sym, {}, { name: 7, shndx: 1 });
  const relocations = table(Rela, { info: { sym: 1, type: 2 } });
  const sections = table(
    Section,
    {},
    { name: 1, type: "STRTAB", ...names },
    { name: 1, type: "SYMTAB", link: 1, ...symbols },
    { name: 1, type: "RELA", link: 2, ...relocations },
  );
  file.set([0x7f, 0x45, 0x4c, 0x46, name === "ELF32" ? 1 : 2, order === "little" ? 1 : 2, 1]);
  const header = {
    ...(Header.decodeAt(file, 0, { order }).value as object),
    ...{ phoff: segments.offset, phentsize: segments.entsize, phnum: 1 },
    ...{ shoff: sections.offset, shentsize: sections.entsize, shnum: 4, shstrndx: 1 },
  };
  Header.encodeInto(header, file, 0, { order });
  return file.slice(0, end);
}
