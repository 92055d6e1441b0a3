import ts from "typescript";
import { expectedErrors } from "./compile-example.ts";

const claimComment = /^\/\/ (=>|throws:) (.+)$/;

/**
 * Rewrites an example so that running it checks its `// =>` and `// throws:` comments and leaves
 * out the statements that must not compile. Lines keep their numbers.
 */
export function instrument(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const lineAt = (position: number): number =>
    file.getLineAndCharacterOfPosition(position).line + 1;
  const unclaimed = new Set(
    code.split("\n").flatMap((text, index) => (/\/\/ (=>|throws:) /.test(text) ? [index + 1] : [])),
  );
  const errorLines = expectedErrors(code).map(({ line }) => line);
  const spans = (node: ts.Node, line: number): boolean =>
    lineAt(node.getStart()) <= line && line <= lineAt(node.end);
  const innerStatementSpans = (node: ts.Node, line: number): boolean =>
    ts.forEachChild(
      node,
      (child) => (isInBlock(child) && spans(child, line)) || innerStatementSpans(child, line),
    ) ?? false;

  /** The node's text with the statements inside it rewritten. */
  function rewriteChildren(node: ts.Node): string {
    let text = "";
    let position = node.pos;
    ts.forEachChild(node, (child) => {
      const rewritten = ts.isStatement(child) ? rewriteStatement(child) : rewriteChildren(child);
      text += code.slice(position, child.pos) + rewritten;
      position = child.end;
    });
    return text + code.slice(position, node.end);
  }

  function rewriteStatement(statement: ts.Statement): string {
    const [comment] = ts.getTrailingCommentRanges(code, statement.end) ?? [];
    const [, verb, claim = ""] =
      claimComment.exec(comment ? code.slice(comment.pos, comment.end) : "") ?? [];
    const subject = subjectOf(statement);

    if (verb && subject) {
      unclaimed.delete(lineAt(statement.end));
      const actual = rewriteChildren(subject);
      const check =
        verb === "=>"
          ? `$checks.equals((${actual}), (${withHexLiterals(claim)}))`
          : `${/\bawait\b/.test(actual) ? "await $checks.rejects(async" : "$checks.throws("} () => (${actual}), ${JSON.stringify(claim.trim())})`;
      return `${code.slice(statement.pos, subject.pos)} ${check}${code.slice(subject.end, statement.end)}`;
    }

    const mustNotCompile =
      isInBlock(statement) &&
      errorLines.some((line) => spans(statement, line) && !innerStatementSpans(statement, line));
    if (!mustNotCompile) return rewriteChildren(statement);
    return `${code.slice(statement.pos, statement.getStart())};${statement.getText().replace(/[^\n]/g, "")}`;
  }

  const instrumented = rewriteChildren(file);
  for (const line of unclaimed) {
    throw new Error(
      `line ${line}: the comment must follow an expression or a declaration, on its last line`,
    );
  }
  return instrumented;
}

function isInBlock(node: ts.Node): boolean {
  return ts.isStatement(node) && (ts.isBlock(node.parent) || ts.isSourceFile(node.parent));
}

/** The expression that a comment after this statement speaks of. */
function subjectOf(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.at(-1)?.initializer;
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const isLogged =
    ts.isCallExpression(expression) &&
    expression.expression.getText() === "console.log" &&
    expression.arguments.length === 1;
  return isLogged ? expression.arguments[0] : expression;
}

/** `<00 ff>` stands for a `Uint8Array`. */
function withHexLiterals(value: string): string {
  return value.replace(/<((?:[0-9a-f]{2} ?)*)>/gi, '$checks.hex("$1")');
}
