import { join } from "node:path";
import { repositoryRoot } from "@bytefit/test-support";
import ts from "typescript";
import { expect, test } from "vitest";

const consumer = join(repositoryRoot, "packages/stream/src/consumer.ts");
const source = `
  import { u8 } from "@bytefit/core";
  import { DecoderStream, decodeStream, EncoderStream } from "@bytefit/stream";
  declare const body: ReadableStream<Uint8Array>;
  export const values: AsyncIterable<number> = decodeStream(u8, body, { signal: AbortSignal.abort() });
  export const copy: ReadableStream<Uint8Array> = body
    .pipeThrough(new DecoderStream(u8))
    .pipeThrough(new EncoderStream(u8));
`;

test.each([
  ["the DOM's types", { lib: ["lib.es2022.d.ts", "lib.dom.d.ts"], types: [] }],
  ["Node's types", { lib: ["lib.es2022.d.ts"], types: ["node"] }],
])("the main entry compiles with only %s", (_, environment) => {
  const base = join(repositoryRoot, "tsconfig.base.json");
  const { config } = ts.readConfigFile(base, ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, repositoryRoot, undefined, base);
  const options = { ...parsed.options, ...environment };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (join(name) === consumer ? source : ts.sys.readFile(name));
  const program = ts.createProgram([consumer], options, host);
  const problems = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes("packages/stream/src/"))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  expect(program.getSourceFile(consumer)).toBeDefined();
  expect(problems).toEqual([]);
});
