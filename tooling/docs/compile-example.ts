import { compile } from "@bytefit/test-support";

export interface ExpectedError {
  /** The line that must not compile, counted from 1. */
  line: number;
  /** Text that the compiler's message must contain; empty for any message. */
  quote: string;
}

const directive = /^[ \t]*\/\/ @ts-expect-error\b(?::(.*)|.*)$/gm;

export function expectedErrors(code: string): ExpectedError[] {
  return [...code.matchAll(directive)].map(({ 1: quote = "", index }) => ({
    line: code.slice(0, index).split("\n").length + 1,
    quote: quote.trim(),
  }));
}

/** Every way in which the compiler disagrees with an example. */
export function compileProblems(code: string): string[] {
  const expected = expectedErrors(code);
  // Without the directives the compiler reports the errors, so their wording can be checked.
  const { diagnostics } = compile(code.replace(directive, ""));
  const problems = diagnostics
    .filter(({ line }) => !expected.some((error) => error.line === line))
    .map(({ line, message }) => `line ${line}: ${message}`);

  for (const { line, quote } of expected) {
    const messages = diagnostics
      .filter((found) => found.line === line)
      .map((found) => found.message);
    if (messages.length === 0) problems.push(`line ${line}: compiles, but is marked as an error`);
    else if (!messages.some((message) => message.includes(quote))) {
      problems.push(`line ${line}: expected "${quote}" in: ${messages.join("\n")}`);
    }
  }
  return problems;
}
