export { caught } from "./caught.ts";
export { codeGenerationAllowed } from "./code-generation.ts";
export { type Compilation, compile, type Diagnostic } from "./compile.ts";
export { hex, toHex } from "./hex.ts";
export { describeWithShared, describeWithTool } from "./prerequisites.ts";
export { repositoryRoot } from "./repository.ts";
export { expectBadBytes, expectBadValue, expectFailure, expectWire } from "./wire.ts";
