import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { describe, test } from "vitest";
import { repositoryRoot } from "./repository.ts";

type Suite = (path: string) => void;

/**
 * A suite that needs `../shared/<path>`, a file or folder beside the checkout, and is given its
 * absolute path. Where that is missing the suite is skipped, or fails if `CI` is set.
 */
export function describeWithShared(name: string, path: string, suite: Suite): void {
  describeWith(name, `../shared/${path}`, [resolve(repositoryRoot, "../shared", path)], suite);
}

/** Like {@link describeWithShared}, for a program on the `PATH`. */
export function describeWithTool(name: string, tool: string, suite: Suite): void {
  const file = process.platform === "win32" ? `${tool}.exe` : tool;
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, file));
  describeWith(name, tool, candidates, suite);
}

function describeWith(name: string, what: string, candidates: string[], suite: Suite): void {
  const found = candidates.find((candidate) => existsSync(candidate));
  if (found !== undefined) {
    describe(name, () => suite(found));
    return;
  }
  test(name, ({ skip }) => {
    if (process.env.CI) throw new Error(`${what} is missing, and CI may not skip tests`);
    // The default reporter counts skipped tests but does not say why they were skipped.
    console.warn(`Skipped: ${what} is missing`);
    skip(`${what} is missing`);
  });
}
