import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeWithTool } from "@bytefit/test-support";
import { Header, readElf, SectionFlags } from "bytefit/formats/elf";
import { afterAll, describe, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "bytefit-elf-"));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (tool, ...args) =>
  execFileSync(tool, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, LC_ALL: "C" },
  });

/** The groups of each line of readelf's output that matches. */
const rows = (file, option, pattern) =>
  [...run("readelf", "-W", option, file).matchAll(pattern)].map((match) => match.slice(1));
const big = (digits) => BigInt(`0x${digits}`);
const lines = (table) => table.map((row) => row.join(" ")).join("\n");

const SPELLINGS = {
  GNU_VERDEF: "VERDEF",
  GNU_VERNEED: "VERNEED",
  GNU_VERSYM: "VERSYM",
  SYMTAB_SHNDX: "SYMTAB SECTION INDICES",
  GNU_IFUNC: "IFUNC",
  GNU_UNIQUE: "UNIQUE",
};
const spell = (type, theirs) => (typeof type === "number" ? theirs : (SPELLINGS[type] ?? type));

function compareHeader(file, { header }) {
  const fields = Object.fromEntries(rows(file, "-h", /^ +([^:\n]+): +(.*)$/gm));
  const number = (label) => Number(/^\w+/.exec(fields[label])[0]);
  expect(fields.Data).toContain(header.ident.data);
  expect(header).toMatchObject({
    ident: { class: fields.Class },
    type: fields.Type.split(" ")[0],
    entry: BigInt(fields["Entry point address"]),
    flags: number("Flags"),
    phoff: number("Start of program headers"),
    shoff: number("Start of section headers"),
    phnum: number("Number of program headers"),
    shnum: number("Number of section headers"),
    shstrndx: number("Section header string table index"),
  });
}

function compareSections(file, { sections }) {
  const theirs = rows(
    file,
    "-S",
    /^ +\[ *\d+\] (\S*) +(\S.*?) +([\da-f]{8,16}) (\w+) (\w+) (\w+) +([A-Za-z]*) +(\d+) +(\d+) +(\d+)$/gm,
  );
  const letters = {
    W: SectionFlags.WRITE,
    A: SectionFlags.ALLOC,
    X: SectionFlags.EXECINSTR,
    T: SectionFlags.TLS,
  };
  const flagsOf = (flags) =>
    Object.keys(letters)
      .filter((letter) => flags & letters[letter])
      .join("");
  expect(
    lines(
      sections.map((it, index) => [
        it.name,
        spell(it.type, theirs[index]?.[1]),
        it.addr,
        it.offset,
        it.size,
        it.entsize,
        flagsOf(it.flags),
        it.link,
        it.info,
        it.addralign,
      ]),
    ),
  ).toBe(
    lines(
      theirs.map(([name, type, addr, offset, size, entsize, flags, ...others]) => [
        name,
        type,
        ...[addr, offset, size, entsize].map(big),
        flags.replace(/[^WAXT]/g, ""),
        ...others,
      ]),
    ),
  );
}

function compareSegments(file, { segments }) {
  const theirs = rows(
    file,
    "-l",
    /^ +(\S+) +(0x\w+) (0x\w+) (0x\w+) (0x\w+) (0x\w+) (...) (\w+)$/gm,
  );
  const flagsOf = (flags) =>
    [..."RWE"].map((letter, at) => (flags & (4 >> at) ? letter : " ")).join("");
  expect(
    segments.map((it, index) => [
      spell(it.type, theirs[index]?.[0]),
      flagsOf(it.flags),
      ...[it.offset, it.vaddr, it.paddr, it.filesz, it.memsz, it.align].map(BigInt),
    ]),
  ).toEqual(theirs.map((row) => [row[0], row[6], ...[...row.slice(1, 6), row[7]].map(BigInt)]));
}

function compareSymbols(file, { sections }) {
  const theirs = rows(
    file,
    "-s",
    /^ *\d+: (\w+) +(\w+) (\w+|<.*?>: \d+) +(\w+|<.*?>: \d+) +(\w+) +(\w+) ?([^@\n]*)/gm,
  );
  const special = { 0: "UND", 65521: "ABS", 65522: "COM" };
  const named = (text) => ({ "<OS specific>: 10": "10", IFUNC: "10", UNIQUE: "10" })[text] ?? text;
  const ours = sections
    .flatMap(({ symbols }) => symbols)
    .map(({ name, value, size, info, other, shndx, section }) => [
      value,
      size,
      named(spell(info.type)),
      named(spell(info.bind)),
      other.visibility,
      section ?? special[shndx],
      (name || (info.type === "SECTION" ? sections[section].name : "")).split("@")[0],
    ]);
  expect(lines(ours)).toBe(
    lines(
      theirs.map(([value, size, type, bind, ...others]) => [
        big(value),
        BigInt(size),
        named(type),
        named(bind),
        ...others,
      ]),
    ),
  );
}

function compareRelocations(file, { header, sections }) {
  const theirs = rows(file, "-r", /^([\da-f]{8,16}) +([\da-f]{8,16}) R_\w+ *(.*)$/gm);
  const shift = header.ident.class === "ELF32" ? 8n : 32n;
  const ours = sections.flatMap(({ relocations }) => relocations);
  expect(
    lines(
      ours.map(({ offset, info }) => [offset, (BigInt(info.sym) << shift) + BigInt(info.type)]),
    ),
  ).toBe(lines(theirs.map(([offset, info]) => [big(offset), big(info)])));
  const differing = ours.filter(({ addend, symbol }, index) => {
    const tail = theirs[index][2];
    const [, minus, digits] = /(-?) ?([\da-f]+)$/.exec(tail) ?? [];
    const sameAddend =
      addend === undefined || BigInt.asIntN(64, minus ? -big(digits) : big(digits)) === addend;
    return !sameAddend || !tail.includes(symbol?.name ?? "");
  });
  expect(differing).toEqual([]);
}

function expectAgreement(file) {
  const bytes = readFileSync(file.startsWith("/") ? file : join(folder, file));
  const elf = readElf(bytes);
  for (const compare of [
    compareHeader,
    compareSections,
    compareSegments,
    compareSymbols,
    compareRelocations,
  ])
    compare(file, elf);
  expect(Header.decodeAt(bytes).value).toEqual(elf.header);
  expect(Buffer.from(Header.encode(elf.header))).toEqual(bytes.subarray(0, elf.header.ehsize));
  return elf;
}

const SOURCE = `
  .text
  .globl start
  .type start, @function
start: nop
  .size start, 4
  .data
  .weak maybe
  .hidden table
  .globl table
table: .long start + 8, maybe - 4
  .comm shared, 16
  .set answer, 42
  .bss
  .skip 4096
`;

function assemble(assembler, flags, source = SOURCE) {
  writeFileSync(join(folder, "in.s"), source);
  run(assembler, ...flags, "-o", "out.o", "in.s");
  return "out.o";
}

const relocationTypes = ({ sections }) =>
  sections.filter(({ relocations }) => relocations.length).map(({ type }) => type);

describe.runIf(process.platform === "linux")("agreement with readelf", () => {
  describeWithTool("on this system", "readelf", (readelf) => {
    const libraries = process.report
      .getReport()
      .sharedObjects.filter((path) => path.startsWith("/"));
    test.each([readelf, "/bin/sh", "/bin/ls", ...libraries])("%s", (file) => {
      expect(expectAgreement(file).segments).not.toEqual([]);
    });

    test.each(["elf32-big", "elf64-big", "elf32-little"])("an %s object from objcopy", (target) => {
      writeFileSync(join(folder, "blob"), "hello");
      run("objcopy", "-I", "binary", "-O", target, "blob", "blob.o");
      expect(Buffer.from(expectAgreement("blob.o").sections[1].data).toString()).toBe("hello");
    });

    test.runIf(process.arch === "x64").each([
      ["--32", "REL"],
      ["--x32", "RELA"],
      ["--64", "RELA"],
    ])("an object from as %s, with %s", (flag, type) => {
      expect(relocationTypes(expectAgreement(assemble("as", [flag])))).toEqual([type]);
    });

    test("an object with more sections than the header can count", () => {
      const source = Array.from(
        { length: 66_000 },
        (_, index) => `.section .s${index},"a"\nl${index}: .byte 0\n`,
      );
      const { header, sections, symbols } = expectAgreement(assemble("as", [], source.join("")));
      expect([header.shnum, header.shstrndx]).toEqual([0, 0xffff]);
      expect(sections[symbols.find(({ name }) => name === "l65999").section].name).toBe(".s65999");
    });
  });

  describeWithTool("on MIPS", "mips-linux-gnu-as", (assembler) => {
    test.each([
      ["-EB", "-32", "elf32btsmip", "REL"],
      ["-EB", "-n32", "elf32btsmipn32", "RELA"],
      ["-EB", "-64", "elf64btsmip", "RELA"],
      ["-EL", "-64", "elf64ltsmip", "RELA"],
    ])("an object from as %s %s, and its executable", (order, abi, emulation, type) => {
      expect(relocationTypes(expectAgreement(assemble(assembler, [order, abi])))).toContain(type);
      run("mips-linux-gnu-ld", "-m", emulation, "-e", "start", "-o", "out", "out.o");
      expect(expectAgreement("out").header.machine).toBe("MIPS");
    });
  });
});
