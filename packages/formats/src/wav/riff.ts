import { aligned, bytes, ref, string, struct, u32 } from "@bytefit/core";

/** A four-character code, such as `"fmt "`. */
export const FourCC = /* @__PURE__ */ string(4, { encoding: "latin1", pad: "none" });

/** A chunk whose data is left as bytes, whatever its ID. The last one may lack its pad byte. */
export const RawChunk = /* @__PURE__ */ aligned(
  2,
  struct({
    id: FourCC,
    size: u32,
    data: bytes(ref("size")),
  }),
  { optionalAtEnd: true },
);
