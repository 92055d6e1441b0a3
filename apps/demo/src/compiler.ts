import { fileURLToPath } from "node:url";
import ts from "typescript";

const imports = `
import { i32, type MaxSizeOf, type SizeOf, struct } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { SetupConnection, SubmitSharesStandard, sv2, U32 } from "@bytefit/formats/sv2";
import { StackWriter } from "@bytefit/stack-writer";
`;

/** What the compiler makes of one line: its errors, and the type it declares, if it does. */
export interface Verdict {
  line: string;
  type: string | undefined;
  errors: string[];
}

/** Runs TypeScript over one-line statements, as if they were a file of this app. */
export function compile(lines: readonly string[]): Verdict[] {
  const folder = fileURLToPath(new URL("..", import.meta.url)).replaceAll("\\", "/");
  const { config } = ts.readConfigFile(`${folder}tsconfig.json`, ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, folder).options, types: [] };

  const name = `${folder}snippet.ts`;
  const file = ts.createSourceFile(name, imports + lines.join("\n"), ts.ScriptTarget.Latest, true);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([name], options, {
    ...host,
    getSourceFile: (path, version) => (path === name ? file : host.getSourceFile(path, version)),
  });
  const checker = program.getTypeChecker();
  const diagnostics = program.getSemanticDiagnostics(file);

  return file.statements.slice(-lines.length).map((statement) => ({
    line: statement.getText(),
    type: ts.isTypeAliasDeclaration(statement)
      ? checker.typeToString(checker.getTypeFromTypeNode(statement.type))
      : undefined,
    errors: diagnostics
      .filter(({ start = 0 }) => start >= statement.pos && start < statement.end)
      .map(
        ({ code, messageText }) =>
          `error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
      ),
  }));
}
