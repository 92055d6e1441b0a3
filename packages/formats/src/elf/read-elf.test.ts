import { caught, expectBadValue, hex } from "@bytefit/test-support";
import { CodecError } from "bytefit";
import { Header, readElf } from "bytefit/formats/elf";
import fc from "fast-check";
import { expect, test } from "vitest";

const [PHDR, STRINGS, SYMBOLS, RELA, SHDR] = [52, 84, 92, 124, 136];
const sectionAt = (index) => SHDR + index * 40;

/** A big-endian ELF32 file, laid out by the System V ABI's tables. */
const sample = () =>
  hex(`7f454c46 01 02 01 00 00 00000000000000
    0002 0014 00000001 10000000 00000034 00000088 00000000 0034 0020 0001 0028 0004 0001
    00000001 00000000 10000000 10000000 00000054 00000060 00000005 00001000
    00 2e7300 66c3a900
    00000000 00000000 00000000 00 00 0000
    00000004 10000010 00000008 12 02 0001
    10000004 00000101 fffffffc
    ${"00".repeat(40)}
    00000001 00000003 00000000 00000000 00000054 00000008 00000000 00000000 00000001 00000000
    00000002 00000002 00000000 00000000 0000005c 00000020 00000001 00000001 00000004 00000010
    00000000 00000004 00000000 00000000 0000007c 0000000c 00000002 00000001 00000004 0000000c`);

function patched(...edits) {
  const file = sample();
  for (const [offset, bytes] of edits) file.set(hex(bytes), offset);
  return file;
}

test("names, symbols and relocations are resolved, with addresses as bigints", () => {
  const { header, sections, segments, symbols } = readElf(sample());
  const symbol = {
    name: "fé",
    value: 0x10000010n,
    size: 8n,
    info: { bind: "GLOBAL", type: "FUNC" },
    other: { processor: 0, visibility: "HIDDEN" },
    shndx: 1,
    section: 1,
  };
  expect(header).toMatchObject({ type: "EXEC", machine: "PPC", entry: 0x10000000n });
  expect(sections.map(({ name }) => name)).toEqual(["", ".s", "s", ""]);
  expect(segments).toMatchObject([{ type: "LOAD", vaddr: 0x10000000n, memsz: 96, flags: 5 }]);
  expect(symbols[1]).toEqual(symbol);
  expect(sections[3].relocations).toEqual([
    { offset: 0x10000004n, info: { sym: 1, type: 1 }, addend: -4n, symbol },
  ]);
});

test("data is a view of the input, wherever that starts in its buffer", () => {
  const framed = Uint8Array.of(9, ...sample());
  const { data } = readElf(new DataView(framed.buffer, 1)).sections[1];
  expect([data.buffer === framed.buffer, data.byteOffset, data.length]).toEqual([
    true,
    STRINGS + 1,
    8,
  ]);
});

test("a name that is not UTF-8 is read as Latin-1", () => {
  expect(readElf(patched([STRINGS + 5, "e9 00"])).symbols[1].name).toBe("fé");
});

test("counts too large for the header are taken from the null section", () => {
  const file = patched([44, "ffff 0028 0000 ffff"], [SHDR + 20, "00000004 00000001 00000001"]);
  const { sections, segments } = readElf(file);
  expect([sections.length, sections[1].name, segments.length]).toEqual([4, ".s", 1]);
});

test("Header goes both ways, and refuses an address too wide for its class", () => {
  const wire = sample().slice(0, 52);
  const header = Header.decode(wire);
  expect(header).toEqual(readElf(sample()).header);
  expect(Header.encode(header)).toEqual(wire);
  expectBadValue(Header, { ...header, entry: 1n << 32n }, { code: "out-of-range", offset: 24 });
});

test.each([
  [0, "7e", "invalid-value", "header.ident.magic"],
  [4, "03", "invalid-value", "header.ident.class"],
  [28, "00001000", "truncated", "header.phoff"],
  [32, "ffffffff", "truncated", "header.shoff"],
  [46, "0000", "invalid-value", "header.shentsize"],
  [50, "0009", "invalid-value", "header.shstrndx"],
  [PHDR + 4, "00000100", "truncated", "segments.0.offset"],
  [sectionAt(1), "00000008", "invalid-value", "sections.1.name"],
  [sectionAt(1) + 16, "7fffffff", "truncated", "sections.1.offset"],
  [sectionAt(2) + 20, "00000021", "invalid-value", "sections.2.size"],
  [sectionAt(2) + 24, "00000002", "invalid-value", "sections.2.link"],
  [sectionAt(2) + 36, "00000000", "invalid-value", "sections.2.entsize"],
  [sectionAt(3) + 24, "00000001", "invalid-value", "sections.3.link"],
  [SYMBOLS + 16, "00000100", "invalid-value", "sections.2.symbols.1.name"],
  [SYMBOLS + 30, "0004", "invalid-value", "sections.2.symbols.1.shndx"],
  [SYMBOLS + 30, "ffff", "invalid-value", "sections.2.symbols.1.shndx"],
  [RELA + 4, "00000201", "invalid-value", "sections.3.relocations.0.info"],
])("byte %i set to %s is %s at %s", (offset, bytes, code, path) => {
  const error = caught(() => readElf(patched([offset, bytes])));
  expect([error.code, error.path.join("."), error.offset]).toEqual([code, path, offset]);
});

test("a file cut anywhere is truncated, at an offset within it", () => {
  const file = sample();
  for (let cut = 0; cut < file.length; cut++) {
    const { code, offset, needed } = caught(() => readElf(file.subarray(0, cut)));
    expect([code, offset <= cut, needed > 0 && cut + needed <= file.length]).toEqual([
      "truncated",
      true,
      true,
    ]);
  }
});

test("a huge section count is refused before anything is made for it", () => {
  const file = patched([48, "0000"], [SHDR + 20, "ffffffff"]);
  expect(caught(() => readElf(file))).toMatchObject({ code: "truncated", offset: 32 });
});

test("tables that share their bytes can't multiply the work", () => {
  const copies = Array.from({ length: 20 }, () => [
    ...sample().subarray(sectionAt(2), sectionAt(3)),
  ]);
  const file = Uint8Array.from([...patched([48, "0018"]), ...copies.flat()]);
  expect(caught(() => readElf(file)).message).toContain("the tables overlap");
});

test("names that share one long string can't multiply the work", () => {
  const [start, count, length] = [sample().length, 200, 4000];
  const file = new Uint8Array(start + length + count * 16);
  const view = new DataView(file.buffer);
  file.set(sample());
  file.fill(0x61, start, start + length - 1);
  for (let index = 0; index < count; index++) view.setUint32(start + length + index * 16, index);
  [start, length].forEach((value, at) => void view.setUint32(sectionAt(1) + 16 + at * 4, value));
  [start + length, count * 16].forEach(
    (value, at) => void view.setUint32(sectionAt(2) + 16 + at * 4, value),
  );
  expect(caught(() => readElf(file)).code).toBe("limit");
});

test("any damage gives a result, or a CodecError within the file", () => {
  const edit = fc.tuple(
    fc.nat(sample().length - 1),
    fc.oneof(fc.nat(255), fc.constantFrom(0, 2, 255)),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const file = sample();
      for (const [offset, byte] of edits) file[offset] = byte;
      try {
        return Array.isArray(readElf(file).sections);
      } catch (error) {
        return error instanceof CodecError && error.code !== "schema" && error.offset < file.length;
      }
    }),
    { numRuns: 2000 },
  );
});
