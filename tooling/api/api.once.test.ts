import { expect, test } from "vitest";
import { entryPoints } from "./entry-points.ts";
import { createReporter } from "./report.ts";

const report = createReporter(entryPoints.map(({ source }) => source));

test.for(entryPoints)("$specifier declares what its snapshot says", async ({ name, source }) => {
  await expect(report(source)).toMatchFileSnapshot(`snapshots/${name}.txt`);
});
