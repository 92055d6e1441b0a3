import type { Values } from "./workloads.ts";

/** How one contender does one workload. A direction that is left out is one that it can't do. */
export interface Entry<Value> {
  decode?: (bytes: Uint8Array) => unknown;
  /** Takes the native value, and returns a new array unless there is `written`. */
  encode?: (value: never) => unknown;
  /** For an `encode` that works in place: what it last wrote. Not timed. */
  written?: () => Uint8Array;
  /** The value in the shape that is natural to this library, where that differs. Not timed. */
  native?: (value: Value) => unknown;
}

export type Contender = { [Name in keyof Values]: Entry<Values[Name]> };

interface Registration {
  role: "limit" | "ours" | "generating peer" | "interpreting peer";
  load(): Promise<{ contender: Contender }>;
}

export const contenders = {
  hand: { role: "limit", load: () => import("./contenders/hand/index.ts") },
  bytefit: { role: "ours", load: () => import("./contenders/bytefit.ts") },
  "no-jit": {
    role: "ours",
    async load() {
      (await import("@bytefit/core")).configure({ jit: false });
      return import("./contenders/bytefit.ts");
    },
  },
  "binary-parser": { role: "generating peer", load: () => import("./contenders/binary-parser.ts") },
  "micro-packed": { role: "interpreting peer", load: () => import("./contenders/micro-packed.ts") },
  solana: { role: "interpreting peer", load: () => import("./contenders/solana.ts") },
  restructure: { role: "interpreting peer", load: () => import("./contenders/restructure.ts") },
  "typed-binary": { role: "interpreting peer", load: () => import("./contenders/typed-binary.ts") },
  "binary-layout": {
    role: "interpreting peer",
    load: () => import("./contenders/binary-layout.ts"),
  },
} satisfies Record<string, Registration>;

export type ContenderName = keyof typeof contenders;
export const contenderNames = Object.keys(contenders) as ContenderName[];
