import type { Node } from "typescript";
import { createSnippetService, type SnippetService } from "./language-service.ts";

export interface Diagnostic {
  /** The compiler's whole message, with its elaborations on further lines. */
  message: string;
  /** The number in `TS2345`. */
  code: number;
  /** Counted from 1. */
  line: number;
  /** The source text that an editor would underline. */
  text: string;
}

export interface Compilation {
  /** The errors in the snippet itself, in source order. */
  diagnostics: Diagnostic[];
  /** What an editor shows over the first identifier called `name`. */
  hover(name: string): string;
}

let shared: SnippetService | undefined;

/** Type-checks a module under the project's options, with `bytefit` and `@bytefit/*` as sources. */
export function compile(source: string): Compilation {
  shared ??= createSnippetService();
  const snippets = shared;
  return {
    diagnostics: diagnose(snippets, source),
    hover: (name) => hover(snippets, source, name),
  };
}

function diagnose({ ts, fileName, open }: SnippetService, source: string): Diagnostic[] {
  const service = open(source);
  return ts
    .sortAndDeduplicateDiagnostics([
      ...service.getSyntacticDiagnostics(fileName),
      ...service.getSemanticDiagnostics(fileName),
    ])
    .map(({ messageText, code, start = 0, length = 0 }) => ({
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      code,
      line: source.slice(0, start).split("\n").length,
      text: source.slice(start, start + length),
    }));
}

function hover({ ts, fileName, open }: SnippetService, source: string, name: string): string {
  const service = open(source);
  const file = service.getProgram()?.getSourceFile(fileName);
  const find = (node: Node): Node | undefined =>
    ts.isIdentifier(node) && node.text === name ? node : ts.forEachChild(node, find);
  const identifier = file && find(file);
  const info = identifier && service.getQuickInfoAtPosition(fileName, identifier.getStart());
  if (!info) throw new Error(`Nothing called ${name} to hover over`);
  return ts.displayPartsToString(info.displayParts);
}
