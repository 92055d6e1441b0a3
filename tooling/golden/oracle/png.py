"""PNG, third edition. The CRCs are zlib's."""

import zlib

from samples import *


def chunk(name, content, tagged=True):
    data = wire_of(content)
    return record(length=integer(4, len(data)), type=text(name),
        data=pinned(case(name, b"", content) if tagged else content, "big"),
        crc=integer(4, zlib.crc32(name.encode() + data)))


keyword, method = text("Café", b"\0"), integer(1, 0)
signature = fixed(b"\x89PNG\r\n\x1a\n", b"\x89PNG\r\n\x1a\n")
ihdr = record(width=integer(4, 640), height=integer(4, 480), bitDepth=integer(1, 8),
    colorType=integer(1, 2), compressionMethod=method, filterMethod=method,
    interlaceMethod=integer(1, 1))
primaries = "redX redY greenX greenY blueX blueY"

ORDERS = [None]
CODECS = dict(
    Signature=signature,
    Keyword=keyword,
    Grey=record(grey=u16),
    Rgb=record(**each(u16, "red green blue")),
    IHDR=ihdr,
    PLTE=items(record(**each(u8, "red green blue"))),
    IEND=record(),
    **each(raw(2), "IDAT tRNS bKGD sBIT eXIf"),
    cHRM=record(**each(u32, "whitePointX whitePointY " + primaries)),
    gAMA=record(gamma=u32),
    iCCP=record(profileName=keyword, compressionMethod=method, compressedProfile=raw(3)),
    sRGB=record(renderingIntent=named("saturation", 1, 2)),
    cICP=record(**each(u8, "colorPrimaries transferFunction matrixCoefficients"),
        videoFullRangeFlag=true),
    mDCV=record(**each(u16, primaries + " whitePointX whitePointY"),
        **each(u32, "maximumLuminance minimumLuminance")),
    cLLI=record(maxCll=u32, maxFall=u32),
    tEXt=record(keyword=keyword, text=text("é")),
    zTXt=record(keyword=keyword, compressionMethod=method, compressedText=raw(3)),
    iTXt=record(keyword=keyword, compressionFlag=false, compressionMethod=method,
        languageTag=text("fr", b"\0"), translatedKeyword=text("Thé", b"\0", "utf-8"),
        text=text("é", encoding="utf-8"), compressedText=absent),
    hIST=fixed({"$uint16": [1, 515]}, struct.pack(">2H", 1, 515)),
    pHYs=record(pixelsPerUnitX=u32, pixelsPerUnitY=u32, unit=named("meter", 1, 1)),
    sPLT=record(paletteName=keyword, entries=case("depth8", b"\x08",
        items(record(**each(u8, "red green blue alpha"), frequency=u16)))),
    tIME=record(year=u16, **each(u8, "month day hour minute second")),
    acTL=record(numFrames=u32, numPlays=u32),
    fcTL=record(**each(u32, "sequenceNumber width height xOffset yOffset"), delayNum=u16,
        delayDen=u16, disposeOp=named("previous", 1, 2), blendOp=named("over", 1, 1)),
    fdAT=record(sequenceNumber=u32, frameData=raw(3)),
    RawChunk=chunk("prVt", raw(3), tagged=False),
    Chunk=chunk("IHDR", ihdr),
    Png=record(signature=signature,
        chunks=listed(chunk("IHDR", ihdr), chunk("IDAT", raw(3)), chunk("IEND", record()))),
)
