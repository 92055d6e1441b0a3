import { codeGenerationAllowed } from "../test-support/code-generation.ts";

if (codeGenerationAllowed) throw new Error("This run must have code generation blocked.");
