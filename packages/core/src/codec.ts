import { generateEntry } from "./engine/entry-points.ts";
import { schemaError, show } from "./engine/fault.ts";
import {
  decode,
  decodeAt,
  encode,
  encodeInto,
  type Method,
  safeDecode,
  sizeOf,
} from "./engine/methods.ts";
import { boundsOf, type CodecNode, defineNode, type NodeDefinition } from "./engine/node.ts";
import { isUsable, isWorthGenerating } from "./engine/run.ts";
import type { AnyCodec } from "./types/codec.ts";

type Bound = (...args: never[]) => unknown;

type FieldsOf = () => Readonly<Record<string, AnyCodec>> | undefined;

/**
 * The object behind every codec type. Its methods are getters that hand out plain functions, so
 * they work detached, cost nothing until used, and let a call site see generated code directly.
 */
class Codec {
  declare readonly size: number | undefined;
  declare readonly minSize: number;
  declare readonly maxSize: number;
  readonly #node: CodecNode;
  readonly #fieldsOf: FieldsOf | undefined;
  #fields: ReturnType<FieldsOf>;
  /** Each method in its lasting form, once that is settled; from 6 on, in the form it has until then. */
  readonly #methods: Bound[] = [];

  constructor(node: CodecNode, fieldsOf?: FieldsOf) {
    this.#node = node;
    this.#fieldsOf = fieldsOf;
    Object.freeze(Object.assign(this, boundsOf(node)));
  }

  get "~node"(): CodecNode {
    return this.#node;
  }

  get fields(): ReturnType<FieldsOf> {
    return (this.#fields ??= Object.freeze(this.#fieldsOf?.()));
  }

  get decode(): Bound {
    return this.#methods[0] ?? this.#settle(0, decode);
  }

  get decodeAt(): Bound {
    return this.#methods[1] ?? this.#settle(1, decodeAt);
  }

  get encode(): Bound {
    return this.#methods[2] ?? this.#settle(2, encode);
  }

  get encodeInto(): Bound {
    return this.#methods[3] ?? this.#settle(3, encodeInto);
  }

  get safeDecode(): Bound {
    return (this.#methods[4] ??= this.#general(safeDecode));
  }

  get sizeOf(): Bound {
    return (this.#methods[5] ??= this.#general(sizeOf));
  }

  #general(method: Method): Bound {
    return method.bind(undefined, this.#node, false);
  }

  #settle(index: number, method: Method): Bound {
    const node = this.#node;
    if (isWorthGenerating(node)) {
      const entry = isUsable(node, undefined) && generateEntry(node, method);
      return (this.#methods[index] = (entry as Bound) || this.#general(method));
    }
    // A caller may keep this one, so it has to find the lasting form by itself.
    return (this.#methods[index + 6] ??= (...args) =>
      this.#methods[index] || isWorthGenerating(node)
        ? (this.#methods[index] ?? this.#settle(index, method))(...args)
        : method(node, false, ...args));
  }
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
export function nodeOf(codec: unknown, role: string = "the argument"): CodecNode {
  const node = (codec as Codec | undefined)?.["~node"];
  if (node === undefined) throw schemaError(`${role} must be a codec, got ${show(codec)}`);
  return node;
}
