import type { ByteOrder, Codec } from "@bytefit/core";
import { nodeOf, UNORDERED } from "@bytefit/core/protocol";
import fc from "fast-check";
import { Choices, decisions } from "./choices.ts";
import { type Definition, definitions, type Sample } from "./definitions.ts";

/** A definition, one of its values, and choices for whatever else a property varies. */
export interface Trial extends Sample {
  readonly definition: Definition;
  readonly codec: Codec;
  /** Options under which the codec can be used: often none, where it needs no byte order. */
  readonly options: { readonly order: ByteOrder } | undefined;
  readonly choose: Choices;
}

/** A fixed seed and so many runs, unless `PROPERTY_SEED` or `PROPERTY_RUNS` says otherwise. */
export function runSettings(runs: number): { seed: number; numRuns: number } {
  const { PROPERTY_SEED, PROPERTY_RUNS } = process.env;
  return { seed: Number(PROPERTY_SEED ?? 1), numRuns: Number(PROPERTY_RUNS ?? runs) };
}

const anyDefinition = fc.oneof(
  { weight: 4, arbitrary: definitions() },
  { weight: 4, arbitrary: definitions({ fields: 3 }) },
  // Most of these are too large for one generated function.
  { weight: 1, arbitrary: definitions({ fields: 12, depth: 4 }) },
);

/** Holds `property` to several values of each of `runs` definitions, and shrinks a failure. */
export function checkTrials(runs: number, property: (trial: Trial) => void): void {
  const draws = fc.array(fc.tuple(decisions(200), decisions(60)), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(anyDefinition, draws, (definition, drawn) => {
      const { codec } = definition;
      for (const [forValue, forProperty] of drawn) {
        const choose = new Choices(forProperty);
        const ordered = choose.oneIn(3) || nodeOf(codec).traits & UNORDERED;
        const options = ordered ? { order: choose.among(["big", "little"]) } : undefined;
        const sample = definition.sampleFrom(forValue);
        try {
          property({ definition, codec, options, choose, ...sample });
        } catch (cause) {
          const given = `${fc.stringify(sample.input)} and the options ${fc.stringify(options)}`;
          throw new Error(`Failed for the value ${given}`, { cause });
        }
      }
    }),
    runSettings(runs),
  );
}
