import type { Codec, Infer } from "@bytefit/core";
import { Header32, Header64 } from "./header.ts";
import { ProgramHeader32, ProgramHeader64 } from "./program-header.ts";
import { Rel32, Rel64, Rela32, Rela64, RelaMips64, RelMips64 } from "./relocation.ts";
import { SectionHeader32, SectionHeader64 } from "./section-header.ts";
import { Symbol32, Symbol64 } from "./symbol.ts";

export type RawHeader = Infer<typeof Header32 | typeof Header64>;
export type RawSection = Infer<typeof SectionHeader32 | typeof SectionHeader64>;
type RawRelocation = Infer<typeof Rel32 | typeof Rel64> & { addend?: number | bigint };

/** The structures of one class. */
export interface Layout {
  readonly header: Codec<RawHeader>;
  readonly section: Codec<RawSection>;
  readonly segment: Codec<Infer<typeof ProgramHeader32 | typeof ProgramHeader64>>;
  readonly symbol: Codec<Infer<typeof Symbol32 | typeof Symbol64>>;
  readonly REL: Codec<RawRelocation>;
  readonly RELA: Codec<RawRelocation>;
}

export const layouts: Record<RawHeader["ident"]["class"], Layout> = {
  ELF32: {
    header: Header32,
    section: SectionHeader32,
    segment: ProgramHeader32,
    symbol: Symbol32,
    REL: Rel32,
    RELA: Rela32,
  },
  ELF64: {
    header: Header64,
    section: SectionHeader64,
    segment: ProgramHeader64,
    symbol: Symbol64,
    REL: Rel64,
    RELA: Rela64,
  },
};

export function layoutOf({ ident, machine }: RawHeader): Layout {
  const layout = layouts[ident.class];
  const mips64 = ident.class === "ELF64" && machine === "MIPS";
  return mips64 ? { ...layout, REL: RelMips64, RELA: RelaMips64 } : layout;
}
