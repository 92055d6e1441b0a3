import { existsSync } from "node:fs";
import { extname } from "node:path";
import type { Codec } from "@bytefit/core";
import { isCodec } from "@bytefit/core/protocol";
import { DataError, UsageError } from "../failure.ts";
import { type Chunks, peek } from "../input/chunks.ts";
import type { Input } from "../input/input.ts";
import type { Options } from "../options.ts";
import { type Format, formats, MAGIC_LENGTH } from "./formats.ts";
import { importSchema } from "./schema.ts";
import { type Records, runOf, type Subject } from "./subject.ts";

const NAMES = formats.map(({ name }) => name).join(", ");
const NAME_ONE = `give --format (${NAMES}) or --schema FILE#Export`;

/** The codec that the options name, or else the one for the extension of `path`. */
export async function chooseCodec(options: Options, path?: string): Promise<Subject> {
  const chosen = (await named(options)) ?? (await subjectOf(byExtension(path)));
  if (!chosen) throw new UsageError(`which codec? ${NAME_ONE}`);
  return chosen;
}

/** The codec for binary input, which may have a magic number, and that input from its start. */
export async function detectCodec(options: Options, input: Input): Promise<[Subject, Chunks]> {
  const chosen = await named(options);
  if (chosen) return [chosen, input.chunks];
  const [head, chunks] = await peek(input.chunks, MAGIC_LENGTH);
  const byMagic = formats.find(({ magic }) => magic?.test(head.toString("hex")));
  const found = await subjectOf(byMagic ?? byExtension(input.path));
  if (found) return [found, chunks];
  const name = input.path ?? "the input";
  if (!head.length) throw new DataError(`${name} is empty`);
  throw new UsageError(`${name} has no known magic number: ${NAME_ONE}`);
}

export function recordsOf({ records }: Subject): Records {
  if (records) return records;
  throw new UsageError("this format is not a run of records: leave out --lines");
}

function byExtension(path: string = ""): Format | undefined {
  const extension = extname(path.toLowerCase().replace(/\.gz$/, ""));
  return formats.find(({ extensions }) => extensions.includes(extension));
}

async function subjectOf(format: Format | undefined): Promise<Subject | undefined> {
  return (await format?.load())?.[1];
}

async function named({ format, schema, lines }: Options): Promise<Subject | undefined> {
  const single = (codec: Codec): Subject => (lines ? runOf(codec) : { whole: codec });
  if (schema !== undefined) {
    const [file, name] = existsSync(schema) ? [schema] : splitExport(schema);
    return single(pick(await importSchema(file), file, name));
  }
  if (format === undefined) return undefined;
  const [formatName, name] = splitExport(format);
  const found = formats.find((it) => it.name === formatName.toLowerCase());
  if (!found) throw new UsageError(`unknown format "${formatName}": the formats are ${NAMES}`);
  const [exports, subject] = await found.load();
  return name === undefined ? subject : single(pick(exports, found.name, name));
}

function splitExport(specifier: string): [module: string, name?: string] {
  const hash = specifier.lastIndexOf("#");
  return hash < 0 ? [specifier] : [specifier.slice(0, hash), specifier.slice(hash + 1)];
}

/** The export called `name`; without a name, the default export or the only codec. */
function pick(exports: object, module: string, name: string | undefined): Codec {
  const all = isCodec(exports) ? { default: exports } : exports;
  const codecs = new Map<string, Codec>(Object.entries(all).filter(([, it]) => isCodec(it)));
  const names = [...codecs.keys()];
  const codec = codecs.get(name ?? (names.length === 1 ? String(names[0]) : "default"));
  if (codec) return codec;
  if (!names.length) throw new UsageError(`${module} exports no codec`);
  const cause = name === undefined ? "exports several codecs" : `exports no codec called "${name}"`;
  throw new UsageError(`${module} ${cause}: after the #, put one of ${names.join(", ")}`);
}
