import { type Codec, CodecError } from "@bytefit/core";
import { show } from "@bytefit/core/protocol";
import type { LayoutOptions } from "../layout.ts";
import { outline } from "../outline.ts";
import { gridOf } from "./grid.ts";
import { drawSvg } from "./svg.ts";
import { drawText } from "./text.ts";

/** Options for `diagram`. The byte order matters to bitfields of several bytes. */
export interface DiagramOptions extends LayoutOptions {
  /** Default `"text"`. */
  readonly format?: "text" | "svg" | undefined;
}

/** The packet diagram that RFCs draw, 32 bits to a row, as text or as an SVG document. */
export function diagram(codec: Codec, options?: DiagramOptions): string {
  const format = options?.format ?? "text";
  if (format !== "text" && format !== "svg") {
    throw new CodecError("invalid-value", `format must be "text" or "svg", got ${show(format)}`);
  }
  const rows = gridOf(outline(codec, options?.order));
  return format === "svg" ? drawSvg(rows) : drawText(rows);
}
