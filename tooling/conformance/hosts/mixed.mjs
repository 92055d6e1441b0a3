import { createRequire } from "node:module";
import { mixedCasesFor } from "../mixed-cases.mjs";
import { runSuite } from "../suite.mjs";
import * as imported from "./library.mjs";

const require = createRequire(import.meta.url);
const required = { ...require("bytefit"), ...require("bytefit/stream") };
const [outer, inner] = process.argv[2] === "import" ? [imported, required] : [required, imported];

// Only one copy is configured, so the report shows whether the other obeys.
console.log(JSON.stringify(await runSuite(outer, mixedCasesFor(outer, inner))));
