#!/usr/bin/env node
import { run } from "./run.ts";

// Nothing can be reported once standard error is closed.
process.stderr.on("error", () => {});
process.exitCode = await run(process.argv.slice(2), process);
