// The package's `exports` hide its types.
declare module "binary-parser" {
  export { Parser } from "binary-parser/dist/binary_parser.d.ts";
}

// The package has no types. These are the parts that the race uses.
declare module "restructure" {
  export class DecodeStream {
    readUInt16BE(): number;
    readUInt32BE(): number;
  }
  export class EncodeStream {
    constructor(buffer: Uint8Array);
    writeUInt16BE(value: number): void;
    writeUInt32BE(value: number): void;
  }
  export interface Type<Value = unknown> {
    decode(stream: DecodeStream): Value;
    encode(stream: EncodeStream, value: Value): void;
    size(): number;
  }
  export interface Base<Value = unknown> extends Type<Value> {
    fromBuffer(bytes: Uint8Array): Value;
    toBuffer(value: Value): Uint8Array;
  }
  type Fields = Record<string, Type>;

  export const uint8: Base<number>;
  export const uint16le: Base<number>;
  export const uint16be: Base<number>;
  export const uint24le: Base<number>;
  export const uint32le: Base<number>;
  export const uint32be: Base<number>;
  export const floatle: Base<number>;
  export const floatbe: Base<number>;
  export const Struct: new (fields: Fields) => Base;
  export const VersionedStruct: new (tag: Type<number>, versions: Record<number, Fields>) => Base;
  const Text: new (length: number | Type<number>, encoding: string) => Base<string>;
  const List: new (item: Type, length?: number | Type<number>) => Base;

  export { List as Array, Text as String };
}
