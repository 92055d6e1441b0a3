import { CodecError } from "./codec-error.ts";
import { show } from "./engine/fault.ts";
import { EAGER_FUNCTIONS, shared } from "./engine/shared.ts";

/** Settings for every codec in the program. */
export interface Configuration {
  /**
   * `true`, the default, generates code where the platform allows it; in a program with many
   * codecs, small ones wait for their second use. `"eager"` never waits. `false` only interprets.
   */
  readonly jit?: boolean | "eager" | undefined;
}

/**
 * Chooses the engine. Both give the same results.
 *
 * @example
 * configure({ jit: false }); // never calls `new Function`, so a CSP has nothing to report
 */
export function configure(configuration?: Configuration): void {
  const jit = configuration?.jit;
  if (jit === undefined) return;
  if (typeof jit !== "boolean" && jit !== "eager") {
    throw new CodecError("invalid-value", `jit must be true, false or "eager", got ${show(jit)}`);
  }
  shared.jit = shared.active = jit !== false;
  shared.eager = jit === "eager" ? Infinity : EAGER_FUNCTIONS;
  shared.blocked = false;
}
