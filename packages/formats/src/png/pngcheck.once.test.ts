import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { describeWithTool } from "@bytefit/test-support";
import { ColorType, Png } from "bytefit/formats/png";
import { expect, test } from "vitest";

describeWithTool("pngcheck", "pngcheck", (pngcheck) => {
  test("accepts a file made from nothing, and finds the values that went in", () => {
    const international = { compressionMethod: 0, languageTag: "fr", translatedKeyword: "Été" };
    const chunks = [
      [
        "IHDR",
        {
          width: 2,
          height: 1,
          bitDepth: 8,
          colorType: ColorType.indexed,
          compressionMethod: 0,
          filterMethod: 0,
          interlaceMethod: 0,
        },
      ],
      ["gAMA", { gamma: 45455 }],
      ["sRGB", { renderingIntent: "saturation" }],
      ["sBIT", Uint8Array.of(5, 6, 5)],
      [
        "PLTE",
        [
          { red: 1, green: 2, blue: 3 },
          { red: 4, green: 5, blue: 6 },
        ],
      ],
      ["tRNS", Uint8Array.of(0)],
      ["bKGD", Uint8Array.of(1)],
      ["hIST", [1, 1]],
      ["pHYs", { pixelsPerUnitX: 3, pixelsPerUnitY: 4, unit: "meter" }],
      [
        "sPLT",
        {
          paletteName: "few",
          entries: {
            kind: "depth8",
            value: [{ red: 1, green: 2, blue: 3, alpha: 4, frequency: 5 }],
          },
        },
      ],
      ["tIME", { year: 2001, month: 2, day: 3, hour: 4, minute: 5, second: 6 }],
      ["tEXt", { keyword: "Title", text: "two pixels" }],
      ["zTXt", { keyword: "Comment", compressionMethod: 0, compressedText: deflateSync("z") }],
      ["iTXt", { keyword: "Plain", ...international, compressionFlag: false, text: "é" }],
      [
        "iTXt",
        {
          keyword: "Packed",
          ...international,
          compressionFlag: true,
          compressedText: deflateSync("é"),
        },
      ],
      ["IDAT", deflateSync(Uint8Array.of(0, 0, 1))],
      ["IEND", {}],
    ].map(([kind, value]) => ({ data: { kind, value } }));

    const report = execFileSync(pngcheck, ["-v"], {
      input: Png.encode({ chunks }),
      encoding: "latin1",
    });
    for (const text of [
      "No errors detected",
      "17 chunks",
      "2 x 1 image",
      "saturation",
      "3x4 pixels/meter",
      "3 Feb 2001 04:05:06",
    ]) {
      expect(report).toContain(text);
    }
  });
});
