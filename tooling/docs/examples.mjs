import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {object} Example
 * @property {number} line of the opening fence, so that line `n` of the code is `line + n` of the page
 * @property {string} code
 */

/**
 * The root README, the pages under docs/ and the READMEs of packages and apps, relative to `root`.
 * @param {string} root
 */
export function findPages(root) {
  /** @type {(folder: string, recursive: boolean) => string[]} */
  const list = (folder, recursive) =>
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

/**
 * The `ts` and `typescript` blocks of a Markdown text.
 * @param {string} markdown
 * @returns {Example[]}
 */
export function findExamples(markdown) {
  const blocks = markdown.matchAll(/^[ \t]*(`{3,})(\w*).*\n([\s\S]*?)^[ \t]*\1[ \t]*$/gm);
  return [...blocks]
    .filter(([, , language]) => language === "ts" || language === "typescript")
    .map(({ 3: code = "", index }) => ({
      line: markdown.slice(0, index).split("\n").length,
      code,
    }));
}
