import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

export interface Example {
  /** The line of the opening fence, so that line `n` of the code is line `line + n` of the page. */
  line: number;
  code: string;
}

/** The root README, the pages under docs/ and the READMEs of packages and apps, relative to `root`. */
export function findPages(root: string): string[] {
  const list = (folder: string, recursive: boolean): string[] =>
    existsSync(join(root, folder))
      ? readdirSync(join(root, folder), { recursive, encoding: "utf8" }).map((name) =>
          join(folder, name),
        )
      : [];
  const workspaces = [...list("packages", false), ...list("apps", false)];
  return [
    ...[".", ...workspaces].map((folder) => join(folder, "README.md")),
    ...list("docs", true),
  ].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));
}

/** The `ts` and `typescript` blocks of a Markdown text. */
export function findExamples(markdown: string): Example[] {
  const blocks = markdown.matchAll(/^[ \t]*(`{3,})(\w*).*\n([\s\S]*?)^[ \t]*\1[ \t]*$/gm);
  return [...blocks]
    .filter(([, , language]) => language === "ts" || language === "typescript")
    .map(({ 3: code = "", index }) => ({
      line: markdown.slice(0, index).split("\n").length,
      code,
    }));
}
