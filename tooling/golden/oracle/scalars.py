"""The fixed-size numbers, from `int.to_bytes` and `struct.pack`."""

from samples import integer, pinned, real, size64

plain = {f"u{bits}": integer(bits // 8) for bits in (16, 24, 32, 48, 64, 128, 256)}
plain |= {f"i{bits}": integer(bits // 8, signed=True) for bits in (16, 24, 32, 48, 64, 128)}
plain |= {"f16": real("e"), "f32": real("f"), "f64": real("d")}

ORDERS = ["big", "little"]
CODECS = {"u8": integer(1), "i8": integer(1, signed=True), "usize": size64, **plain}
CODECS |= {f"{name}be": pinned(number, "big") for name, number in plain.items()}
CODECS |= {f"{name}le": pinned(number, "little") for name, number in plain.items()}
