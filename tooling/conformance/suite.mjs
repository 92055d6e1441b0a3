// Runs cases under each setting of the engine, and reports what happened as plain data.
import { casesFor } from "./cases.mjs";

function refuse() {
  throw new EvalError("Code generation is forbidden");
}

const settings = {
  default: { jit: true, construct: Reflect.construct },
  eager: { jit: "eager", construct: Reflect.construct },
  off: { jit: false, construct: Reflect.construct },
  "refused after import": { jit: "eager", construct: refuse },
};

/** Watches `new Function` from outside the library, which is how a report knows the engine. */
async function runWith({ jit, construct }, cases, configure) {
  const result = { passed: 0, failures: [], attempted: 0, generated: 0 };
  const original = globalThis.Function;
  function watched(source) {
    result.attempted++;
    const made = construct(original, source);
    result.generated++;
    return made;
  }
  // Bun's transpiler drops the `new`.
  globalThis.Function = new Proxy(original, {
    construct: (_target, source) => watched(source),
    apply: (_target, _self, source) => watched(source),
  });
  configure({ jit });
  for (const [name, check] of Object.entries(cases)) {
    try {
      await check();
      result.passed++;
    } catch (error) {
      result.failures.push(`${name}: ${error}`);
    }
  }
  globalThis.Function = original;
  return result;
}

/** A result for each setting. */
export async function runSuite(library, cases = casesFor(library)) {
  const report = {};
  for (const [name, setting] of Object.entries(settings)) {
    report[name] = await runWith(setting, cases, library.configure);
  }
  return report;
}
