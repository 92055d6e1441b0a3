import { join } from "node:path";
import { repositoryRoot } from "@bytefit/test-support";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Compiles `sources`, and returns a function that reports on one of them. */
export function createReporter(sources: string[]): (source: string) => string {
  const { config } = ts.readConfigFile(join(repositoryRoot, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repositoryRoot);
  const program = ts.createProgram(sources, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const checker = program.getTypeChecker();
  const emitted = new Map<ts.SourceFile, ts.SourceFile>();

  function declarationFile(file: ts.SourceFile): ts.SourceFile {
    if (!emitted.has(file)) {
      program.emit(file, (name, text) => {
        emitted.set(file, ts.createSourceFile(name, text, ts.ScriptTarget.Latest));
      });
    }
    const declarations = emitted.get(file);
    if (!declarations) throw new Error(`The compiler emits no declarations for ${file.fileName}`);
    return declarations;
  }

  function describe(exported: ts.Symbol): string {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const { name, declarations } = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const source = declarations?.[0]?.getSourceFile();
    if (!source) throw new Error(`${exported.name} has no declaration`);
    const file = declarationFile(source);
    const text = file.statements
      .filter((statement) => declares(statement, name))
      .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, file))
      .join("\n");
    return name === exported.name ? tidy(text) : `// as ${exported.name}\n${tidy(text)}`;
  }

  return (source) => {
    const file = program.getSourceFile(source);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${source} is not a module`);
    const exports = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    return `${exports.map(describe).join("\n\n")}\n`;
  };
}

function declares(statement: ts.Statement, name: string): boolean {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.some((it) => it.name && ts.isIdentifier(it.name) && it.name.text === name);
}

/** Drops what changes when a file moves or a private member does, and is no change to users. */
function tidy(declaration: string): string {
  return declaration
    .replace(/import\("[^"]+"\)\./g, "")
    .replace(/^(export )?(declare )?/gm, "")
    .replace(/^ +(#private|private (?!constructor).*);\n/gm, "");
}
