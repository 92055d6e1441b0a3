import { printTable, printTargets } from "../table.ts";
import { bundle, gzippedSize, smallPrograms } from "./bundle.ts";

export async function report(): Promise<void> {
  const programs = { ...smallPrograms, "bytefit, every export": `export * from "bytefit";` };
  const rows = [["", "minified", "gzipped"]];
  for (const [name, program] of Object.entries(programs)) {
    const code = await bundle(program);
    const sizes = [Buffer.byteLength(code), gzippedSize(code)];
    rows.push([name, ...sizes.map((size) => size.toLocaleString("en"))]);
  }
  printTable("Bytes in the bundle of a struct of a u32 and a u8", rows);
  const value = gzippedSize(await bundle(smallPrograms.bytefit));
  printTargets("Bundle", [{ name: "bytefit, gzipped", value, bound: "≤", must: 6000 }]);
}
