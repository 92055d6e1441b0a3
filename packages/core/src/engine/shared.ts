interface Shared {
  /** What `configure` last asked for. */
  jit: boolean | "eager";
  /** Whether generated code may run now. It is off while the interpreter explains a failure. */
  active: boolean;
  /** Whether the platform has refused to generate code. */
  blocked: boolean;
  /** How many functions have been generated. */
  generated: number;
  /** The second result of a generated reader: where it stopped, or -1 for "not fine". */
  end: number;
}

function join(): Shared {
  const key = Symbol.for("bytefit.engine.1");
  const fresh: Shared = { jit: true, active: true, blocked: false, generated: 0, end: 0 };
  // Fails, harmlessly, if another copy came first or the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh });
  return Reflect.get(globalThis, key) ?? fresh;
}

/** The engines' state. One object serves the `import` and the `require` copy of core alike. */
export const shared: Shared = /* @__PURE__ */ join();
