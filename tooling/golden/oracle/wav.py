"""WAVE, as RIFF (little-endian) and RIFX (big-endian)."""

from samples import *

pad = fixed({}, b"\0")
guid = record(data1=u32, data2=u16, data3=u16, data4=raw(8))
extensible = record(validBitsPerSample=u16, channelMask=u32, subFormat=guid)
point = record(name=u32, position=u32, chunk=text("data"),
    **each(u32, "chunkStart blockStart sampleOffset"))
info = record(id=text("INAM"), size=integer(4, 3), text=text("Hi\0"), _pad=pad)
stream = dict(channels=u16, samplesPerSec=u32, avgBytesPerSec=u32, blockAlign=u16,
    bitsPerSample=u16)
pcm = record(formatTag=integer(2, 1), **stream, **each(absent, "cbSize extensible extra"))
fmt = record(id=text("fmt "), size=integer(4, 16), data=case("fmt", b"", pcm))
data = record(id=text("data"), size=integer(4, 3), data=case("data", b"", raw(3)), _pad=pad)


def form(name, order):
    return Sample(order, {"little": b"RIFF", "big": b"RIFX"}[order])


ORDERS = ["little", "big"]
CODECS = dict(
    FourCC=text("fmt "),
    Guid=guid,
    Extensible=extensible,
    Format=record(formatTag=integer(2, 0xFFFE), **stream, cbSize=integer(2, 22),
        extensible=extensible, extra=absent),
    Fact=record(sampleLength=u32, extra=absent),
    CuePoint=point,
    Cue=record(points=items(point, prefix=4), extra=absent),
    Info=info,
    List=case("INFO", b"INFO", items(info)),
    RawChunk=record(id=text("junk"), size=integer(4, 3), data=raw(3), _pad=pad),
    Chunk=fmt,
    Wav=record(order=form, size=integer(4, 4 + 24 + 12), formType=text("WAVE"),
        chunks=listed(fmt, data)),
)
