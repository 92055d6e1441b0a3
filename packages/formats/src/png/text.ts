import { bool, bytes, cString, ref, rest, string, struct, u8, when } from "@bytefit/core";

/** The name of a text, a profile or a palette: up to 79 Latin-1 characters. */
export const Keyword = /* @__PURE__ */ cString({ encoding: "latin1", max: 79 });

/** Textual data. */
export const tEXt = /* @__PURE__ */ struct({
  keyword: Keyword,
  text: string(rest, { encoding: "latin1" }),
});

/** Compressed textual data: a zlib stream of Latin-1. */
export const zTXt = /* @__PURE__ */ struct({
  keyword: Keyword,
  compressionMethod: u8,
  compressedText: bytes(rest),
});

/** International textual data: either `text`, or `compressedText`, a zlib stream of UTF-8. */
export const iTXt = /* @__PURE__ */ struct({
  keyword: Keyword,
  compressionFlag: bool,
  compressionMethod: u8,
  languageTag: cString({ encoding: "latin1" }),
  translatedKeyword: cString(),
  text: when(ref("compressionFlag"), (compressed) => !compressed, string(rest)),
  compressedText: when(ref("compressionFlag"), (compressed) => compressed, bytes(rest)),
});
