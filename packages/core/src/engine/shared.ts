export const EAGER_FUNCTIONS = 16;

interface Shared {
  /** What `configure` last asked for. */
  jit: boolean;
  /** This many functions are generated at first use. Past that, start-up time matters more. */
  eager: number;
  /** Whether generated code may run now. It is off while the interpreter explains a failure. */
  active: boolean;
  /** Whether the platform has refused to generate code. */
  blocked: boolean;
  /** How many functions have been generated. */
  generated: number;
  /** The second result of a generated reader: where it stopped, or -1 for "not fine". */
  end: number;
}

/** The engines' state. One object serves the `import` and the `require` copy of core alike. */
export const shared: Shared = /* @__PURE__ */ (() => {
  const key = Symbol.for("bytefit.1");
  const state: Shared = Reflect.get(globalThis, key) ?? {
    jit: true,
    eager: EAGER_FUNCTIONS,
    active: true,
    blocked: false,
    generated: 0,
    end: 0,
  };
  // Unlike an assignment, this does not throw where the global object is frozen.
  Reflect.set(globalThis, key, state);
  return state;
})();
