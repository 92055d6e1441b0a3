import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import { checkout } from "../paths.ts";

/** The same message as a user of each library would export it. */
export const smallPrograms = {
  bytefit: `import { le, struct, u8, u32 } from "bytefit";
    export const Message = le(struct({ a: u32, b: u8 }));`,
  "micro-packed": `import { struct, U8, U32LE } from "micro-packed";
    export const Message = struct({ a: U32LE, b: U8 });`,
  "@solana/codecs": `import { getStructCodec, getU8Codec, getU32Codec } from "@solana/codecs";
    export const Message = getStructCodec([["a", getU32Codec()], ["b", getU8Codec()]]);`,
};

const common = { bundle: true, write: false, format: "esm", target: "es2022" } as const;

/**
 * Serves `bytefit` joined into one module, as it is published. From separate source files a bundler
 * could drop whole modules, which would hide a top-level call that is not marked pure.
 */
const published: Plugin = {
  name: "published",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^bytefit$/ }, ({ path }) => ({ path, namespace: "published" }));
    onLoad({ filter: /./, namespace: "published" }, async () => {
      const { outputFiles } = await build({
        ...common,
        entryPoints: [join(checkout, "src/index.ts")],
      });
      return { contents: outputFiles.map((file) => file.text).join("") };
    });
  },
};

/** The program with all that it imports, for a browser. */
export async function bundle(program: string, { minify = true } = {}): Promise<string> {
  const { outputFiles } = await build({
    ...common,
    stdin: { contents: program, resolveDir: join(checkout, "apps/bench") },
    tsconfigRaw: {},
    plugins: [published],
    legalComments: "none",
    minify,
  });
  return outputFiles.map((file) => file.text).join("");
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
