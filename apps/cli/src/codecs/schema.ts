import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { messageOf, UsageError } from "../failure.ts";
import { formats } from "./formats.ts";

/** The exports of a user's TypeScript or JavaScript file. */
export async function importSchema(file: string): Promise<object> {
  const path = resolve(file);
  try {
    if (statSync(path).isDirectory()) throw new Error("it is a directory");
    const { createJiti } = await import("jiti");
    const jiti = createJiti(path, {
      virtualModules: await modulesMissingAt(path),
      // The cache would be code to run from a temporary folder that others can write to.
      fsCache: false,
      interopDefault: false,
    });
    return await jiti.import<object>(path);
  } catch (error) {
    const [cause = ""] = messageOf(error).split("\nRequire stack:");
    throw new UsageError(`cannot load ${file}: ${cause.replace(/\s*\n\s*/g, " ").trim()}`);
  }
}

/** The command's own copy of each bytefit module that is not installed where `path` is. */
async function modulesMissingAt(path: string): Promise<Record<string, object>> {
  const require = createRequire(path);
  const isInstalled = (specifier: string): boolean => {
    try {
      return Boolean(require.resolve(specifier));
    } catch {
      return false;
    }
  };
  const modules = Object.entries(await ownModules());
  return Object.fromEntries(modules.filter(([specifier]) => !isInstalled(specifier)));
}

async function ownModules(): Promise<Record<string, object>> {
  const main = {
    "@bytefit/core": await import("@bytefit/core"),
    "@bytefit/endian": await import("@bytefit/endian"),
    "@bytefit/heap-writer": await import("@bytefit/heap-writer"),
    "@bytefit/stack-writer": await import("@bytefit/stack-writer"),
  };
  const subpaths: Record<string, object> = {
    inspect: await import("@bytefit/inspect"),
    stream: await import("@bytefit/stream"),
    "stream/node": await import("@bytefit/stream/node"),
  };
  for (const format of formats) [subpaths[`formats/${format.name}`]] = await format.load();

  const modules: Record<string, object> = {
    ...main,
    bytefit: Object.assign({}, ...Object.values(main)),
  };
  for (const [subpath, exports] of Object.entries(subpaths)) {
    modules[`bytefit/${subpath}`] = modules[`@bytefit/${subpath}`] = exports;
  }
  return modules;
}
