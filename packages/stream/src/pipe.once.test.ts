import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { string } from "@bytefit/core";
import { BinaryFile } from "@bytefit/stream/node";
import { caught, describeWithTool } from "@bytefit/test-support";
import { expect, onTestFinished, test } from "vitest";

describeWithTool("BinaryFile on a named pipe", "mkfifo", (mkfifo) => {
  test("reads what comes in pieces, and only goes forward", () => {
    const folder = mkdtempSync(join(tmpdir(), "bytefit-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "pipe");
    execFileSync(mkfifo, [path]);
    spawn("sh", [
      "-c",
      '{ printf ab; sleep 0.1; printf cde; sleep 0.1; printf fgh; } > "$0"',
      path,
    ]);

    const file = BinaryFile.open(path);
    expect(file.read(string(3))).toBe("abc");
    expect(caught(() => file.seek(0)).code).toBe("out-of-range");
    expect([...file.skip(3).readAll(string(1))]).toEqual(["g", "h"]);
    file.close();
  });
});
