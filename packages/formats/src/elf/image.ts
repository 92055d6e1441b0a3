import {
  type ByteOrder,
  type ByteSource,
  bytes,
  type Codec,
  CodecError,
  type Path,
  rest,
  string,
} from "@bytefit/core";
import { blame, type FieldOf, type Place } from "./place.ts";

const View = /* @__PURE__ */ bytes(rest, { borrow: true });
const Utf8 = /* @__PURE__ */ string(rest);
const Latin1 = /* @__PURE__ */ string(rest, { encoding: "latin1" });

/** Names may share their ends, and so add up to more than the file: by this factor at most. */
const MAX_NAME_SHARING = 32;

/** Where a table's entries are. */
export interface Extent {
  readonly offset: number;
  readonly count: number;
  readonly stride: number;
}

/** The bytes of a file. It checks each pointer, and keeps the work linear wherever they point. */
export class Image {
  order: ByteOrder = "little";
  readonly #bytes: Uint8Array;
  readonly #names = new Map<Uint8Array, Map<number, string>>();
  #tableBudget: number;
  #nameBudget: number;

  constructor(source: ByteSource) {
    this.#bytes = View.decode(source);
    this.#tableBudget = this.#bytes.length;
    this.#nameBudget = this.#bytes.length * MAX_NAME_SHARING;
  }

  read<Fields>(codec: Codec<Fields>, start: number, path: Path): Place<Fields> {
    try {
      const { value } = codec.decodeAt(this.#bytes, start, { order: this.order });
      return { fields: value, codec, path, start };
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const { code, reason, offset, needed } = error;
      throw new CodecError(code, reason, { path: [...path, ...error.path], offset, needed });
    }
  }

  /** A view of the bytes that a field points to. */
  range<Owner>(
    owner: Place<Owner>,
    field: FieldOf<Owner>,
    offset: number,
    size: number,
  ): Uint8Array {
    const { length } = this.#bytes;
    const missing = offset + size - length;
    if (!size || missing <= 0) return this.#bytes.subarray(offset, offset + size);
    const reason = `points to ${size} bytes at ${offset}, in a file of ${length}`;
    throw blame(owner, field, reason, "truncated", missing);
  }

  /** The entries of a table. `owner` has the fields that say where it is and how wide they are. */
  table<Owner, Entry>(
    owner: Place<Owner>,
    [offsetField, strideField]: readonly [FieldOf<Owner>, FieldOf<Owner>],
    { offset, count, stride }: Extent,
    codec: Codec<Entry>,
    path: Path,
  ): Place<Entry>[] {
    if (!count) return [];
    if (stride < codec.minSize) {
      throw blame(owner, strideField, `is ${stride}, but an entry takes ${codec.minSize} bytes`);
    }
    this.#tableBudget -= this.range(owner, offsetField, offset, count * stride).length;
    if (this.#tableBudget < 0) {
      throw blame(owner, offsetField, "the tables overlap: together they are larger than the file");
    }
    return Array.from({ length: count }, (_, index) =>
      this.read(codec, offset + index * stride, [...path, index]),
    );
  }

  /** The string that an entry's `name` points to. ELF gives no encoding: UTF-8, or else Latin-1. */
  name(entry: Place<{ name: number }>, strings: Uint8Array): string {
    const start = entry.fields.name;
    if (!start) return "";
    const known = this.#names.get(strings) ?? new Map<number, string>();
    let name = known.get(start);
    if (name !== undefined) return name;

    const end = strings.indexOf(0, start);
    if (end < 0) {
      throw blame(
        entry,
        "name",
        `no string at ${start} ends within its table of ${strings.length} bytes`,
      );
    }
    this.#nameBudget -= end - start;
    if (this.#nameBudget < 0) {
      throw blame(
        entry,
        "name",
        `the names add up to over ${MAX_NAME_SHARING} times the file`,
        "limit",
      );
    }
    const text = strings.subarray(start, end);
    const utf8 = Utf8.safeDecode(text);
    name = utf8.ok ? utf8.value : Latin1.decode(text);
    this.#names.set(strings, known.set(start, name));
    return name;
  }
}
