import { defineCodec, nodeOf } from "../codec.ts";
import { locate, schemaError, show } from "../engine/fault.ts";
import {
  asStruct,
  fieldSource,
  isInherited,
  isStructSource,
  literalSource,
  orderedMembersOf,
  type Plain,
  setField,
} from "../engine/objects.ts";
import { type BitMember, bareShape } from "../engine/shape.ts";
import type { Bitfield, BitMembers, Filling } from "../types/bitfield.ts";
import type { InferFrom } from "../types/gate.ts";
import type { CodecFor } from "../types/length.ts";
import { type BitRun, integerRun, MAX_NUMBER_BITS, type Raw } from "./bits.ts";
import { hasValue } from "./struct.ts";

/** Options for `bitfield`. */
export interface BitfieldOptions {
  /** The end of the container at which the first member sits. The default is `"msb"`. */
  readonly first?: "msb" | "lsb" | undefined;
}

interface Placed extends BitMember {
  readonly run: BitRun;
  readonly inherited: boolean;
  readonly kept: boolean;
  /** 2 to the `shift`, and to the `bits`. */
  readonly unit: number;
  readonly modulus: number;
}

function place(members: unknown, width: number, first: unknown): Placed[] {
  if (first !== "msb" && first !== "lsb")
    throw schemaError(`first must be "msb" or "lsb", got ${show(first)}`);
  let taken = 0;
  const placed = orderedMembersOf(members, "a bitfield's members").map(([key, given]) => {
    const run = (given as BitRun | undefined)?.fromRaw
      ? (given as BitRun)
      : integerRun(given as number, false);
    const { bits, node } = run;
    const shift = first === "lsb" ? taken : width - taken - bits;
    taken += bits;
    return {
      key,
      node,
      bits,
      shift,
      run,
      inherited: isInherited(key),
      kept: hasValue(node),
      unit: 2 ** shift,
      modulus: 2 ** bits,
    };
  });
  if (taken === width) return placed;
  throw schemaError(
    `the members take ${taken} bits, but the container has ${width}: change a width or add padBits`,
  );
}

function extract(word: Raw, { bits, shift, unit, modulus }: Placed): Raw {
  if (typeof word === "number") {
    return shift + bits < 32 ? (word >>> shift) & (modulus - 1) : Math.floor(word / unit) % modulus;
  }
  const raw = BigInt.asUintN(bits, word >> BigInt(shift));
  return bits > MAX_NUMBER_BITS ? raw : Number(raw);
}

function extractSource(
  word: string,
  width: number,
  { bits, shift, unit, modulus }: Placed,
): string {
  if (width > MAX_NUMBER_BITS) {
    const raw = `BigInt.asUintN(${bits},${word}>>${shift}n)`;
    return bits > MAX_NUMBER_BITS ? raw : `Number(${raw})`;
  }
  if (shift + bits <= 32 && bits < 32) return `${word}>>>${shift}&${modulus - 1}`;
  return `Math.floor(${word}/${unit})%${modulus}`;
}

function joinSource(raws: readonly (readonly [string, Placed])[], width: number): string {
  if (width > MAX_NUMBER_BITS)
    return raws.map(([raw, { shift }]) => `BigInt(${raw})<<${shift}n`).join("|");
  if (width > 32) return raws.map(([raw, { unit }]) => `${raw}*${unit}`).join("+");
  return `(${raws.map(([raw, { shift }]) => `${raw}<<${shift}`).join("|")})>>>0`;
}

/**
 * Named runs of bits that fill an unsigned integer, which gives the size and the byte order.
 *
 * @example
 * bitfield(u16, { reserved: padBits(1), dontFragment: flag, more: flag, offset: 13 });
 */
export function bitfield<
  Container extends CodecFor<number | bigint>,
  const Members extends BitMembers,
>(
  container: Container,
  members: NoInfer<Filling<Container, Members>> | InferFrom<Members, Members>,
  options?: BitfieldOptions,
): Bitfield<Container, Members> {
  const word = nodeOf(container, "a bitfield's container");
  const shape = bareShape(word);
  const width = 8 * (word.size ?? 0);
  if (shape.kind !== "integer" || shape.name !== `u${width}`) {
    throw schemaError("a bitfield's container must be an unsigned integer of fixed size");
  }
  const placed = place(members, width, options?.first ?? "msb");
  const kept = placed.filter((member) => member.kept);
  return defineCodec({
    shape: { kind: "bitfield", container: word, members: placed },
    size: word.size,
    parts: [...placed, { node: word }],
    read(input) {
      const start = input.pos;
      const bits = word.read(input) as Raw;
      const struct: Plain = {};
      for (const member of kept) {
        try {
          setField(struct, member.key, member.inherited, member.run.fromRaw(extract(bits, member)));
        } catch (thrown) {
          throw locate(thrown, start, member.key);
        }
      }
      return struct;
    },
    write(output, value) {
      const struct = asStruct(value);
      let narrow = 0;
      let wide = 0n;
      for (const { key, inherited, run, shift, unit } of kept) {
        const member = output.pick(struct, key, inherited);
        try {
          const raw = run.toRaw(member);
          if (width > MAX_NUMBER_BITS) wide |= BigInt(raw) << BigInt(shift);
          else narrow += (raw as number) * unit;
        } catch (thrown) {
          throw locate(thrown, output.pos, key);
        }
      }
      word.write(output, width > MAX_NUMBER_BITS ? wide : narrow);
    },
    emitRead(code) {
      const bits = code.read(word);
      const values = kept.map((member) => {
        const raw = code.local(extractSource(bits, width, member));
        return [member.key, code.local(member.run.emitFromRaw(code, raw))] as const;
      });
      return code.local(literalSource(values));
    },
    emitWrite(code, struct) {
      code.require(isStructSource(struct));
      const raws = kept.map((member) => {
        const value = code.local(fieldSource(struct, member.key));
        return [code.local(member.run.emitToRaw(code, value)), member] as const;
      });
      code.write(word, code.local(raws.length ? joinSource(raws, width) : 0));
    },
  });
}
