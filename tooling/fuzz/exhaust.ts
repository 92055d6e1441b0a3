// Tries each exhaustion in each engine, and prints how it ended as a line of JSON.
import { CodecError, configure } from "@bytefit/core";
import { exhaustions } from "./exhaustion-cases.ts";

function endingOf(attempt: () => unknown): string {
  try {
    attempt();
    return "accepted";
  } catch (error) {
    return error instanceof CodecError ? error.code : String(error);
  }
}

for (const { name, prepare } of exhaustions) {
  const attempt = prepare();
  for (const jit of ["eager", false] as const) {
    configure({ jit });
    const start = performance.now();
    const ending = endingOf(attempt);
    const milliseconds = Number((performance.now() - start).toFixed(1));
    console.log(JSON.stringify({ name, jit, ending, milliseconds }));
  }
}
