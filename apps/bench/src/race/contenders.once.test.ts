import { readFileSync } from "node:fs";
import { describeWithShared } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";
import { contenderNames, contenders } from "./contender.ts";
import { verify } from "./verify.ts";
import { eventsOf, workloadNames, workloads } from "./workloads.ts";

describe.each(contenderNames)("%s", (name) => {
  // A million floats take the peers seconds. The race itself verifies those.
  const events = eventsOf(workloadNames).filter(
    ({ workload }) => !(workload.startsWith("f32") && contenders[name].role.endsWith("peer")),
  );

  test("gives the reference bytes and values in every event that it can enter", async () => {
    const { contender } = await contenders[name].load();
    for (const { workload, direction } of events) {
      const entry = contender[workload];
      const onlyDecodes = name === "binary-parser";
      expect(direction in entry).toBe(!(onlyDecodes && direction === "encode"));
      if (entry[direction]) verify(entry, direction, workloads[workload].examples(true));
    }
  });
});

test("a contender that gives another value or other bytes is refused", () => {
  const examples = [{ value: { a: 1 }, bytes: Uint8Array.of(1) }];
  expect(() => verify({ decode: () => ({ a: 1n }) }, "decode", examples)).toThrow("another value");
  expect(() => verify({ encode: () => Uint8Array.of(1, 0) }, "encode", examples)).toThrow(
    "other bytes",
  );
});

describeWithShared("the ITCH workload", "samples/itch/sample.itch", (path) => {
  test("is the sample, byte for byte", () => {
    const [{ bytes, value }] = workloads.itch.examples(false);
    expect(value).toHaveLength(12_012);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});
