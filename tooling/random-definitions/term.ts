import * as core from "@bytefit/core";
import * as endian from "@bytefit/endian";

const library = { ...core, ...endian };

export type ExportName = keyof typeof library;

/** The imports under which the source of any term compiles. */
export const imports: string = [
  `import { type Codec, ${Object.keys(core).join(", ")} } from "@bytefit/core";`,
  `import { ${Object.keys(endian).filter((name) => !(name in core))} } from "@bytefit/endian";`,
].join("\n");

/** An expression twice over: as TypeScript, and as what that evaluates to. */
export class Term {
  constructor(
    readonly source: string,
    readonly value: unknown,
  ) {}

  get codec(): core.Codec {
    return this.value as core.Codec;
  }
}

export function named(name: ExportName): Term {
  return new Term(name, library[name]);
}

/** A call of one of the library's functions. Arguments are plain data with terms at any depth. */
export function call(name: ExportName, ...given: unknown[]): Term {
  const terms = given.filter((argument) => argument !== undefined).map(quote);
  const source = `${name}(${sourcesOf(terms)})`;
  try {
    return new Term(source, Reflect.apply(library[name] as () => unknown, null, valuesOf(terms)));
  } catch (cause) {
    throw new Error(`${source} was refused`, { cause });
  }
}

/** The options that are set, or `undefined` if none is. */
export function options(all: Record<string, unknown>): object | undefined {
  const set = Object.entries(all).filter(([, value]) => value !== undefined);
  return set.length ? Object.fromEntries(set) : undefined;
}

function quote(data: unknown): Term {
  if (data instanceof Term) return data;
  if (data instanceof Uint8Array) return new Term(`Uint8Array.of(${data.join(", ")})`, data);
  if (typeof data === "bigint") return new Term(`${data}n`, data);
  if (typeof data !== "object" || data === null) return new Term(JSON.stringify(data), data);
  const terms = Object.values(data).map(quote);
  if (Array.isArray(data)) return new Term(`[${sourcesOf(terms)}]`, valuesOf(terms));
  const keys = Object.keys(data);
  return new Term(
    `{ ${keys.map((key, index) => `${keySource(key)}: ${terms[index]?.source}`).join(", ")} }`,
    Object.fromEntries(keys.map((key, index) => [key, terms[index]?.value])),
  );
}

function keySource(key: string): string {
  return /^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`;
}

function sourcesOf(terms: readonly Term[]): string {
  return terms.map(({ source }) => source).join(", ");
}

function valuesOf(terms: readonly Term[]): unknown[] {
  return terms.map(({ value }) => value);
}
