"""ELF, from the System V gABI, in both classes and both byte orders."""

from samples import *


def ident(label, number):
    def data(name, order):
        return Sample(order, {"little": b"\1", "big": b"\2"}[order])

    return record(magic=text("\x7fELF"), **{"class": named(label, 1, number)}, data=data,
        version=integer(1, 1), osAbi=u8, abiVersion=u8, pad=fixed(bytes(7), bytes(7)))


def header(identity, address, offset):
    return record(ident=identity, type=file_type, machine=machine, version=u32, entry=address,
        phoff=offset, shoff=offset, flags=u32,
        **each(u16, "ehsize phentsize phnum shentsize shnum shstrndx"))


def section(address, word):
    return record(name=u32, type=section_type, flags=word, addr=address, offset=word, size=word,
        link=u32, info=u32, addralign=word, entsize=word)


file_type, machine = named("DYN", 2, 3), named("X86_64", 2, 62)
section_type, segment_type = named("RELA", 4, 4), named("LOAD", 4, 1)
info = bits(1, 1 << 4 | 2, bind="GLOBAL", type="FUNC")
other = bits(1, 2, processor=0, visibility="HIDDEN")
rel32 = dict(offset=u32, info=bits(4, 5 << 8 | 7, sym=5, type=7))
rel64 = dict(offset=u64, info=bits(8, 5 << 32 | 7, sym=5, type=7))
# After the symbol come four single bytes: r_ssym, r_type3, r_type2 and r_type.
mips = dict(offset=u64, info=record(sym=u32, type=fixed(0x051807, bytes([0, 5, 0x18, 7]))))

ORDERS = ["little", "big"]
CODECS = dict(
    Ident=ident("ELF32", 1),
    FileType=file_type,
    Machine=machine,
    Header32=header(ident("ELF32", 1), u32, u32),
    Header64=header(ident("ELF64", 2), u64, size64),
    Header=header(ident("ELF64", 2), u64, size64),
    SectionType=section_type,
    SectionHeader32=section(u32, u32),
    SectionHeader64=section(u64, size64),
    SegmentType=segment_type,
    ProgramHeader32=record(type=segment_type,
        **each(u32, "offset vaddr paddr filesz memsz flags align")),
    ProgramHeader64=record(type=segment_type, flags=u32, offset=size64, vaddr=u64, paddr=u64,
        **each(size64, "filesz memsz align")),
    SymbolInfo=info,
    SymbolOther=other,
    Symbol32=record(name=u32, value=u32, size=u32, info=info, other=other, shndx=u16),
    Symbol64=record(name=u32, info=info, other=other, shndx=u16, value=u64, size=u64),
    Rel32=record(**rel32),
    Rela32=record(**rel32, addend=i32),
    Rel64=record(**rel64),
    Rela64=record(**rel64, addend=i64),
    RelMips64=record(**mips),
    RelaMips64=record(**mips, addend=i64),
)
