import { CodecError } from "./codec-error.ts";
import {
  generateDecode,
  generateDecodeAt,
  generateEncode,
  generateEncodeInto,
  type Method,
} from "./engine/entry-points.ts";
import { schemaError, show } from "./engine/fault.ts";
import { decode, decodeAt, encode, encodeInto, sizeOf } from "./engine/methods.ts";
import { type CodecNode, defineNode, type NodeDefinition } from "./engine/node.ts";
import type { DecodeOptions, EncodeOptions } from "./engine/options.ts";
import { flawOf, isWorthGenerating } from "./engine/run.ts";
import type { AnyCodec, DecodeResult } from "./types/codec.ts";

type FieldsOf = () => Readonly<Record<string, AnyCodec>> | undefined;

/**
 * The object behind every codec type. Its methods are getters that hand out plain functions, so
 * they work detached, cost nothing until used, and let a call site see generated code directly.
 */
class Codec {
  readonly size: number | undefined;
  readonly minSize: number;
  readonly maxSize: number;
  readonly #node: CodecNode;
  readonly #fieldsOf: FieldsOf | undefined;
  #fields: ReturnType<FieldsOf>;
  #general: ReturnType<typeof generalMethods> | undefined;
  #decode: Method | undefined;
  #decodeAt: Method | undefined;
  #encode: Method | undefined;
  #encodeInto: Method | undefined;

  constructor(node: CodecNode, fieldsOf?: FieldsOf) {
    this.size = node.size;
    this.minSize = node.minSize;
    this.maxSize = node.maxSize;
    this.#node = node;
    this.#fieldsOf = fieldsOf;
    Object.freeze(this);
  }

  get "~node"(): CodecNode {
    return this.#node;
  }

  get fields(): ReturnType<FieldsOf> {
    return (this.#fields ??= Object.freeze(this.#fieldsOf?.()));
  }

  get decode(): Method {
    return (this.#decode ??= this.#generate(generateDecode, "decode")) ?? this.#methods.decode;
  }

  get decodeAt(): Method {
    return (
      (this.#decodeAt ??= this.#generate(generateDecodeAt, "decodeAt")) ?? this.#methods.decodeAt
    );
  }

  get encode(): Method {
    return (this.#encode ??= this.#generate(generateEncode, "encode")) ?? this.#methods.encode;
  }

  get encodeInto(): Method {
    return (
      (this.#encodeInto ??= this.#generate(generateEncodeInto, "encodeInto")) ??
      this.#methods.encodeInto
    );
  }

  get safeDecode(): Method {
    return this.#methods.safeDecode;
  }

  get sizeOf(): Method {
    return this.#methods.sizeOf;
  }

  get #methods(): ReturnType<typeof generalMethods> {
    return (this.#general ??= generalMethods(this.#node));
  }

  /** The lasting form of a method, or `undefined` while it is too early to tell. */
  #generate(
    generate: (node: CodecNode) => Method | null,
    name: keyof ReturnType<typeof generalMethods>,
  ): Method | undefined {
    const node = this.#node;
    if (!isWorthGenerating(node)) return undefined;
    return (!flawOf(node, undefined) && generate(node)) || this.#methods[name];
  }
}

function generalMethods(
  node: CodecNode,
): Record<"decode" | "decodeAt" | "safeDecode" | "encode" | "encodeInto" | "sizeOf", Method> {
  return {
    decode: (bytes: unknown, options?: DecodeOptions) => decode(node, bytes, options),
    decodeAt: (bytes: unknown, offset?: number, options?: DecodeOptions) =>
      decodeAt(node, bytes, offset, options),
    safeDecode(bytes: unknown, options?: DecodeOptions): DecodeResult<unknown> {
      try {
        return { ok: true, value: decode(node, bytes, options) };
      } catch (error) {
        if (error instanceof CodecError) return { ok: false, error };
        throw error;
      }
    },
    encode: (value: unknown, options?: EncodeOptions) => encode(node, value, options),
    encodeInto: (value: unknown, target: unknown, offset?: number, options?: EncodeOptions) =>
      encodeInto(node, value, target, offset, options),
    sizeOf: (value: unknown, options?: EncodeOptions) => sizeOf(node, value, options),
  };
}

/**
 * The codec for a node. This is the seam where a run-time value takes on its computed type:
 * `never` fits whatever return type the caller declares.
 */
export function codecOf(node: CodecNode, fieldsOf?: FieldsOf): never {
  return new Codec(node, fieldsOf) as never;
}

export function defineCodec(definition: NodeDefinition): never {
  return codecOf(defineNode(definition));
}

export function isCodec(value: unknown): value is AnyCodec {
  return (value as Codec | undefined)?.["~node"] !== undefined;
}

/** The node inside a codec. `role` names the argument in the error for anything else. */
export function nodeOf(codec: unknown, role: string = "the codec"): CodecNode {
  const node = (codec as Codec | undefined)?.["~node"];
  if (node === undefined) throw schemaError(`${role} must be a codec, got ${show(codec)}`);
  return node;
}
