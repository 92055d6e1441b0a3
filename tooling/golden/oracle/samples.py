"""Values beside their bytes, made with Python's standard library and nothing of bytefit's.

A type is a function from a field's name and a byte order to a Sample. The value depends on the
name, so that two fields which change places change the bytes.
"""

import hashlib
import struct
from typing import Any, NamedTuple


class Sample(NamedTuple):
    value: Any
    wire: bytes


def noise(name, size):
    return hashlib.shake_128(name.encode()).digest(size)


def fixed(value, wire):
    return lambda name, order: Sample(value, wire)


def integer(size, value=None, signed=False):
    """With no value, one whose top bit is set, which tells signed from unsigned."""

    def make(name, order):
        number = value
        if value is None:
            number = int.from_bytes(b"\x9c" + noise(name, size - 1), "big", signed=signed)
            number ^= noise(name, 1)[0] & 0x7F
        return Sample({"$bigint": str(number)} if size > 6 else number,
                      number.to_bytes(size, order, signed=signed))

    return make


def size64(name, order):
    number = int.from_bytes(noise(name, 6), "big")
    return Sample(number, number.to_bytes(8, order))


def real(code):
    return lambda name, order: Sample(-1.5, struct.pack("<>"[order == "big"] + code, -1.5))


def named(label, size, number):
    return lambda name, order: Sample(label, number.to_bytes(size, order))


def raw(size):
    return lambda name, order: Sample(noise(name, size), noise(name, size))


def text(value, end=b"", encoding="latin1"):
    return fixed(value, value.encode(encoding) + end)


def letters(name, count):
    return "".join(chr(65 + byte % 26) for byte in noise(name, count))


def alpha(size):
    def make(name, order):
        word = letters(name, max(1, size - 1))
        return Sample(word, word.ljust(size).encode())

    return make


def prefixed(size, content):
    def make(name, order):
        value, wire = content(name, order)
        return Sample(value, len(wire).to_bytes(size, order) + wire)

    return make


def items(item, prefix=0):
    """Two items, behind a count of `prefix` bytes."""

    def make(name, order):
        first, second = item(name + "0", order), item(name + "1", order)
        count = (2).to_bytes(prefix, order) if prefix else b""
        return Sample([first.value, second.value], count + first.wire + second.wire)

    return make


def record(**fields):
    """Fields in order. The members of one whose name starts with `_` stand in its place."""

    def make(name, order):
        value, wire = {}, b""
        for key, field in fields.items():
            part = field(name + key, order)
            value.update(part.value if key[0] == "_" else {key: part.value})
            wire += part.wire
        return Sample(value, wire)

    return make


def each(field, names):
    return dict.fromkeys(names.split(), field)


def bits(size, number, **members):
    return lambda name, order: Sample(members, number.to_bytes(size, order))


def case(kind, tag, content):
    def make(name, order):
        value, wire = content(name, order)
        return Sample({"kind": kind, "value": value}, tag + wire)

    return make


def listed(*parts):
    def make(name, order):
        samples = [part(name, order) for part in parts]
        return Sample([it.value for it in samples], b"".join(it.wire for it in samples))

    return make


def pinned(content, order):
    """The same sample wherever it stands, for content that a length or a checksum describes."""
    return fixed(*content("", order))


def wire_of(content, order="big"):
    return content("", order).wire


u8, u16, u24, u32, u48, u64 = (integer(size) for size in (1, 2, 3, 4, 6, 8))
i32, i64 = integer(4, signed=True), integer(8, signed=True)
true, false, absent = fixed(True, b"\1"), fixed(False, b"\0"), fixed(None, b"")
