import { bytes, constant, string, struct, transform, u8 } from "@bytefit/core";
import { f32be, u16be, u64be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { it } from "vitest";

const Header = struct({ version: u8, magic: constant(string(4), "RIFF") });
const mismatch = { code: "invalid-value", path: ["magic"], offset: 1 };

it("is written whether or not it is given", () => {
  const decoded = { version: 1, magic: "RIFF" };
  expectWire(Header, decoded, "01 52494646");
  expectWire(Header, { version: 1 }, "01 52494646", { decoded });
});

it("refuses any other value both ways", () => {
  expectBadBytes(Header, "01 52494658", mismatch);
  expectBadValue(Header, { version: 1, magic: "RIFX" }, mismatch);
});

it("compares by content, with a copy of its own", () => {
  const given = hex("8950");
  const Magic = constant(bytes(2), given);
  given.fill(0);
  Magic.decode(hex("8950")).fill(0);
  expectWire(Magic, hex("8950"), "8950");
  expectBadBytes(Magic, "8951", {
    code: "invalid-value",
    message: "at byte 0: expected <89 50>, got <89 51>",
  });
});

it("compares with the value as it is stored", () => {
  expectWire(constant(u64be, 1), 1, "0000000000000001", { decoded: 1n });
  expectWire(constant(f32be, 3.14), 3.14, "4048f5c3", { decoded: Math.fround(3.14) });
});

it("refuses a value that its codec can't hold", () => {
  expectFailure(() => constant(u8, 256), "schema");
});

it("compares class instances by their bytes", () => {
  const Link = transform(string(u8), {
    decode: (text) => new URL(text),
    encode: (url) => url.href,
  });
  const Home = constant(Link, new URL("a:b"));
  expectWire(Home, new URL("a:b"), "03 613a62");
  expectBadBytes(Home, "03 613a63", "invalid-value");
  for (const other of [new URL("a:c"), {}, null]) expectBadValue(Home, other, "invalid-value");
});

it("compares records by their bytes", () => {
  const Version = constant(struct({ major: u8, minor: u16be }), { major: 1, minor: 2 });
  expectWire(Version, { minor: 2, major: 1 }, "01 0002");
  expectBadBytes(Version, "01 0003", "invalid-value");
  expectBadValue(Version, { major: 1 }, "invalid-value");
});
