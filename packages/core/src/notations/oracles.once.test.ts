import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@bytefit/core";
import { compile, describeWithTool, hex } from "@bytefit/test-support";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";

const formats = fc.sample(
  fc
    .tuple(
      fc.constantFrom(..."<>!="),
      fc.array(
        fc.tuple(
          fc.constantFrom("", "", "", "0", "1", "3", "02", "11"),
          fc.constantFrom(..."xcbB?hHiIlLqQefds"),
          fc.constantFrom("", "", " ", "\t\n"),
        ),
      ),
    )
    .map(([prefix, runs]) => prefix + runs.flat().join("")),
  { seed: 1, numRuns: 500 },
);

const UNPACK = `
import json, random, struct, sys
random.seed(1)
def show(v):
    if isinstance(v, bytes): return v.hex()
    if isinstance(v, float): return struct.pack(">d", v).hex()
    return str(v).lower()
def case(f):
    while True:
        data = bytes(random.randrange(256) for _ in range(struct.calcsize(f)))
        values = struct.unpack(f, data)
        if all(v == v for v in values):
            return [data.hex(), [show(v) for v in values], struct.pack(f, *values).hex()]
json.dump([case(f) for f in json.load(sys.stdin)], sys.stdout)
`;

describeWithTool("pyStruct beside Python's struct", "python3", (python) => {
  it("unpacks and packs random formats alike", () => {
    const input = JSON.stringify(formats);
    const cases = JSON.parse(execFileSync(python, ["-c", UNPACK], { input, encoding: "utf8" }));
    formats.forEach((format, index) => {
      const [data, shown, packed] = cases[index];
      const codec = core.pyStruct(format);
      const values = codec.decode(hex(data));
      const wanted = shown.map((text, at) => {
        if (values[at] instanceof Uint8Array) return hex(text);
        if (typeof values[at] === "bigint") return BigInt(text);
        return text.length === 16 ? Buffer.from(text, "hex").readDoubleBE() : JSON.parse(text);
      });
      expect(values, format).toEqual(wanted);
      expect(codec.encode(values), format).toEqual(hex(packed));
    });
  });
});

// Each member as source for this library, and as a C type.
const SCALARS = [
  ["c.u8", "uint8_t"],
  ["c.bool", "_Bool"],
  ["c.i16", "int16_t"],
  ["c.u32", "uint32_t"],
  ["c.i64", "int64_t"],
  ["c.u128", "unsigned __int128"],
  ["c.usize", "size_t"],
  ["c.f32", "float"],
  ["c.f64", "double"],
  ["c.char32", "uint32_t"],
  ["c.string(5)", "char[5]"],
  ["c.typedArray(c.f32, 3)", "float[3]"],
  ["c.enumOf(c.u16, { a: 1 })", "uint16_t"],
  ["c.constant(c.u32, 7)", "uint32_t"],
  ["c.bitfield(c.u32, { a: 3, b: 29 })", "uint32_t"],
  ["c.transform(c.f64, { decode: (x) => x, encode: (x) => x })", "double"],
  ["c.struct({ a: c.u8, b: c.u32 })", "struct __attribute__((packed)) { char a; int b; }"],
];

const member = (inner) => fc.tuple(inner, fc.constantFrom(undefined, undefined, undefined, 1, 3));
const definitionOf = (inner) =>
  fc.record({
    pack: fc.constantFrom(undefined, undefined, undefined, 1, 2, 4, 8),
    members: fc.array(member(inner), { minLength: 1, maxLength: 5 }),
  });
const scalar = fc.constantFrom(...SCALARS);
const definitions = fc.sample(
  definitionOf(fc.oneof({ arbitrary: scalar, weight: 4 }, definitionOf(scalar))),
  { seed: 1, numRuns: 300 },
);

function sourceOf({ pack, members }, asObject = false) {
  const fields = members.map(([type, count], index) => {
    const item = type.members ? sourceOf(type) : type[0];
    const codec = count ? `c.array(${item}, ${count})` : item;
    return asObject ? `m${index}: ${codec}` : `["m${index}", ${codec}]`;
  });
  return `c.cStruct(${asObject ? `{${fields}}` : `[${fields}]`}${pack ? `, { pack: ${pack} }` : ""})`;
}

const build = (definition) => new Function("c", `return ${sourceOf(definition)}`)(core);
const layoutOf = (definition, codec = build(definition)) => [
  codec.size,
  ...definition.members.map((_, index) => core.offsetOf(codec, `m${index}`)),
];

function declare({ pack, members }, name) {
  const types = members.map(([type], index) =>
    type.members
      ? declare(type, `${name}_${index}`)
      : `typedef __typeof__(${type[1]}) ${name}_${index};\n`,
  );
  const fields = members.map(
    ([, count], index) => `${name}_${index} m${index}${count ? `[${count}]` : ""};`,
  );
  return `${types.join("")}#pragma pack(${pack ?? ""})
typedef struct { ${fields.join(" ")} } ${name};
#pragma pack()\n`;
}

describeWithTool("cStruct beside gcc", "gcc", (gcc) => {
  it("gives random definitions the same sizes and offsets", () => {
    const folder = mkdtempSync(join(tmpdir(), "bytefit-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const prints = definitions.map(({ members }, id) => {
      const figures = [`sizeof(S${id})`, ...members.map((_, at) => `offsetof(S${id}, m${at})`)];
      return `printf("[${figures.map(() => "%zu")}]\\n", ${figures});`;
    });
    const input = `#include <stddef.h>\n#include <stdint.h>\n#include <stdio.h>
${definitions.map((definition, id) => declare(definition, `S${id}`)).join("")}
int main(void) { ${prints.join("\n")} }`;
    const program = join(folder, "layout");
    execFileSync(gcc, ["-x", "c", "-", "-o", program], { input });
    const lines = execFileSync(program, { encoding: "utf8" }).trim().split("\n");
    expect(definitions.map((each) => layoutOf(each))).toEqual(lines.map((x) => JSON.parse(x)));
  });
});

const PRELUDE = `import * as c from "@bytefit/core";\n`;
const messagesOf = (lines) =>
  compile(PRELUDE + lines.join("\n")).diagnostics.map(({ message }) => message);

it("has the same layouts in types as at run time", () => {
  const lines = definitions.slice(0, 40).map((definition, id) => {
    const offsets = definition.members.map((_, at) => `c.offsetOf(e${id}, "m${at}")`);
    const layout = layoutOf(definition);
    // An object's size may be `number`, but must be no literal other than the true one.
    return `const e${id} = ${sourceOf(definition)}, o${id} = ${sourceOf(definition, true)};
      export const layout${id}: [${layout}] = [e${id}.size, ${offsets}];
      export const size${id}: typeof o${id}.size = ${layout[0]};`;
  });
  expect(messagesOf(lines)).toEqual([]);
});

it("has the same sizes and item counts for formats in types as at run time", () => {
  const lines = formats.slice(0, 60).map((format, id) => {
    const { size, decode } = core.pyStruct(format);
    return `const p${id} = c.pyStruct(${JSON.stringify(format)});
      export const f${id}: [${size}, ${decode(new Uint8Array(size)).length}] =
        [p${id}.size, p${id}.decode(new Uint8Array()).length];`;
  });
  expect(messagesOf(lines)).toEqual([]);
});

it("compiles very long formats", () => {
  const lines = [255, 2000].map((runs) => `c.pyStruct("<${"I ".repeat(runs)}").decode;`);
  expect(messagesOf(lines)).toEqual([]);
});

it.each([
  [`c.pyStruct("@I")`, `"@I"`, "for native alignment (@ or no prefix) use cStruct"],
  [`c.pyStruct("<Iz")`, `"<Iz"`, "The format has no code z: use one of"],
  [`c.pyStruct("<4 s")`, `"<4 s"`, "The count 4 has no code: put one straight after it"],
  ["c.cStruct({ name: c.string(c.u8) })", "name", "A C struct's members must have a fixed size"],
  ["c.view(c.struct({ a: c.string(c.u8) }), new Uint8Array())", "c.struct", "of fixed size"],
  ["c.view(c.struct({ a: c.u16 }), new Uint8Array())", "c.struct", "has no byte order"],
])("says what is wrong with %s", (source, underlined, sentence) => {
  const { diagnostics } = compile(PRELUDE + source);
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0].text.startsWith(underlined)).toBe(true);
  expect(diagnostics[0].message).toContain(sentence);
});
