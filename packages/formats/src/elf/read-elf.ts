import { type ByteSource, type Codec, u32 } from "@bytefit/core";
import { Ident } from "./header.ts";
import { Image } from "./image.ts";
import { type Layout, layoutOf, layouts, type RawHeader, type RawSection } from "./layout.ts";
import { blame, type FieldOf, type Place } from "./place.ts";
import { SectionIndex } from "./section-header.ts";
import type { Elf, ElfSymbol, Relocation, Section, Segment } from "./types.ts";

/** As `e_phnum`, says that the count is in the null section's header. */
const PN_XNUM = 0xffff;

interface File {
  readonly image: Image;
  readonly layout: Layout;
  readonly header: Place<RawHeader>;
}

/** A section, beside the header that it came from. */
interface Entry extends Place<RawSection> {
  readonly section: Section;
}

/**
 * Reads an ELF file of either class and byte order: its header, sections, segments, symbols and
 * relocations. Each `data` is a view of `bytes`.
 */
export function readElf(bytes: ByteSource): Elf {
  const image = new Image(bytes);
  const ident = image.read(Ident, 0, ["header", "ident"]).fields;
  image.order = ident.data;
  const header = image.read(layouts[ident.class].header, 0, ["header"]);
  const file: File = { image, header, layout: layoutOf(header.fields) };

  const entries = readSectionHeaders(file).map((place) => toEntry(image, place));
  const ofType = (...types: Section["type"][]): Entry[] =>
    entries.filter(({ section }) => types.includes(section.type));
  const segments = readSegments(file, entries[0]);
  nameSections(file, entries);
  const wideIndices = new Map(ofType("SYMTAB_SHNDX").map((it) => [entries[it.fields.link], it]));
  for (const table of ofType("SYMTAB", "DYNSYM")) {
    table.section.symbols = readSymbols(file, entries, table, wideIndices.get(table));
  }
  for (const table of ofType("REL", "RELA")) {
    table.section.relocations = readRelocations(file, entries, table);
  }
  return {
    header: { ...header.fields, entry: BigInt(header.fields.entry) },
    sections: entries.map(({ section }) => section),
    segments,
    symbols: ofType("SYMTAB")[0]?.section.symbols ?? [],
    dynamicSymbols: ofType("DYNSYM")[0]?.section.symbols ?? [],
  };
}

function readSectionHeaders({ image, layout, header }: File): Place<RawSection>[] {
  const { shoff: offset, shentsize: stride, shnum } = header.fields;
  if (!offset) return [];
  // A count too large for the file header is in the null section's.
  let count = shnum;
  if (!count) {
    image.range(header, "shoff", offset, layout.section.minSize);
    count = image.read(layout.section, offset, ["sections", 0]).fields.size;
  }
  return image.table(header, ["shoff", "shentsize"], { offset, count, stride }, layout.section, [
    "sections",
  ]);
}

function toEntry(image: Image, place: Place<RawSection>): Entry {
  const { type, addr, offset, size } = place.fields;
  const data = image.range(
    place,
    "offset",
    offset,
    type === "NULL" || type === "NOBITS" ? 0 : size,
  );
  const section = {
    ...place.fields,
    name: "",
    addr: BigInt(addr),
    data,
    symbols: [],
    relocations: [],
  };
  return { ...place, section };
}

function readSegments({ image, layout, header }: File, first: Entry | undefined): Segment[] {
  const { phoff: offset, phentsize: stride, phnum } = header.fields;
  if (!offset) return [];
  const count = (phnum === PN_XNUM && first?.fields.info) || phnum;
  return image
    .table(header, ["phoff", "phentsize"], { offset, count, stride }, layout.segment, ["segments"])
    .map((place) => {
      const { type, vaddr, paddr, filesz } = place.fields;
      const data = image.range(place, "offset", place.fields.offset, type === "NULL" ? 0 : filesz);
      return { ...place.fields, vaddr: BigInt(vaddr), paddr: BigInt(paddr), data };
    });
}

/** The section whose index a field holds, which must be of one of `types`. */
function follow<Field extends string>(
  entries: readonly Entry[],
  owner: Place<Record<NoInfer<Field>, number>>,
  field: Field,
  ...types: Section["type"][]
): Section {
  const index = owner.fields[field];
  const section = entries[index]?.section;
  if (section && types.includes(section.type)) return section;
  const found = section ? `its type is ${section.type}` : `there are only ${entries.length}`;
  throw blame(owner, field, `section ${index} should be a ${types.join(" or ")}, but ${found}`);
}

function nameSections({ image, header }: File, entries: readonly Entry[]): void {
  const [first] = entries;
  if (!first || header.fields.shstrndx === SectionIndex.UNDEF) return;
  const names =
    header.fields.shstrndx === SectionIndex.XINDEX
      ? follow(entries, first, "link", "STRTAB")
      : follow(entries, header, "shstrndx", "STRTAB");
  for (const entry of entries) entry.section.name = image.name(entry, names.data);
}

/** The content of a section that is a table. */
function rowsOf<Row>(
  image: Image,
  table: Entry,
  codec: Codec<Row>,
  key: FieldOf<Section>,
): Place<Row>[] {
  const { offset, size, entsize: stride } = table.fields;
  if (stride >= codec.minSize && size % stride) {
    throw blame(table, "size", `${size} bytes are not a whole number of entries of ${stride}`);
  }
  const count = size && size / stride;
  return image.table(table, ["offset", "entsize"], { offset, count, stride }, codec, [
    ...table.path,
    key,
  ]);
}

function readSymbols(
  { image, layout }: File,
  entries: readonly Entry[],
  table: Entry,
  wideIndices: Entry | undefined,
): ElfSymbol[] {
  const names = follow(entries, table, "link", "STRTAB");
  const wide = wideIndices ? rowsOf(image, wideIndices, u32, "data") : [];
  return rowsOf(image, table, layout.symbol, "symbols").map((row, index) => {
    const { value, size, shndx } = row.fields;
    let section =
      shndx === SectionIndex.UNDEF || shndx >= SectionIndex.LORESERVE ? undefined : shndx;
    if (shndx === SectionIndex.XINDEX) {
      section = wide[index]?.fields;
      if (section === undefined) throw blame(row, "shndx", "no SYMTAB_SHNDX section has its index");
    }
    if (section !== undefined && section >= entries.length) {
      throw blame(row, "shndx", `names section ${section}, but there are only ${entries.length}`);
    }
    const name = image.name(row, names.data);
    return { ...row.fields, name, value: BigInt(value), size: BigInt(size), section };
  });
}

function readRelocations(
  { image, layout }: File,
  entries: readonly Entry[],
  table: Entry,
): Relocation[] {
  const codec = table.fields.type === "REL" ? layout.REL : layout.RELA;
  return rowsOf(image, table, codec, "relocations").map((row) => {
    const { offset, info, addend } = row.fields;
    let symbol: ElfSymbol | undefined;
    // The link is followed only where it is needed, since stripping may leave it dangling.
    if (info.sym) {
      const { symbols } = follow(entries, table, "link", "SYMTAB", "DYNSYM");
      symbol = symbols[info.sym];
      if (!symbol)
        throw blame(row, "info", `names symbol ${info.sym}, but there are only ${symbols.length}`);
    }
    return {
      offset: BigInt(offset),
      info,
      addend: addend === undefined ? addend : BigInt(addend),
      symbol,
    };
  });
}
