import type { Multiply } from "./arithmetic.ts";
import type { CodecOf } from "./codec.ts";
import type { AnyCodec, Fixed, Leaf, NotStruct, SizedLike, Unstated } from "./facts.ts";
import type { Unless } from "./gate.ts";
import type { IntegerValue, WidthTrait } from "./integer.ts";
import type { StructInput, StructValue } from "./struct.ts";
import type { SumOf } from "./sum.ts";

/** A member of a bitfield: `Width` bits that mean a `Value`. */
export interface Bits<
  Width extends number = number,
  Value = unknown,
  Input = unknown,
  Traits extends Unstated = Unstated,
  Presence extends Unstated = Unstated,
> {
  readonly bits: Width;
  /** What the compiler knows about it. It does not exist at run time. */
  readonly "~bits": BitsFacts<Width, Value, Input, Traits, Presence>;
}

/** As a codec's facts, with sizes in bits, so that a bitfield can be typed as a struct is. */
export interface BitsFacts<
  Width extends number,
  Value,
  Input,
  Traits extends Unstated,
  Presence extends Unstated,
> extends Fixed<Width>,
    Leaf<Value, Input, Traits, never>,
    NotStruct<"bits", Presence> {
  readonly align: 1;
}

export type IntegerBits<Width extends number, Sign extends Unstated = never> = Bits<
  Width,
  IntegerValue<Width>,
  IntegerValue<Width> | number,
  Sign | WidthTrait<Width>,
  "required"
>;

/** A bitfield's members by name. A number stands for so many unsigned bits. */
export interface BitMembers {
  readonly [name: string]: number | Bits;
}

type AsFields<Members extends BitMembers> = {
  [Key in keyof Members]: { readonly "~facts": AsBits<Members[Key]>["~bits"] };
};

type AsBits<Member extends number | Bits> = Member extends number
  ? IntegerBits<Member>
  : Extract<Member, Bits>;

/** Named runs of bits in a `Container`. */
export type Bitfield<Container extends AnyCodec, Members extends BitMembers> = CodecOf<
  BitfieldFacts<Container, Members>
>;

export interface BitfieldFacts<Container extends AnyCodec, Members extends BitMembers>
  extends SizedLike<Container>,
    NotStruct<"bitfield"> {
  readonly value: StructValue<AsFields<Members>>;
  readonly input: StructInput<AsFields<Members>>;
  readonly traits:
    | Container["~facts"]["traits"]
    | AsFields<Members>[keyof Members]["~facts"]["traits"];
  readonly needs: Container["~facts"]["needs"];
  readonly parts: AsFields<Members>;
}

/** `Members`, or a sentence if the container can't hold bits, or their widths do not add up to its. */
export type Filling<Container extends AnyCodec, Members extends BitMembers> = Unless<
  Container["~facts"]["traits"],
  "signed" | "float",
  WhenEqual<SumOf<AsFields<Members>, "size">, Multiply<Container["~facts"]["size"], 8>, Members>,
  "A bitfield's container must be an unsigned integer: use a codec such as u32, and signedBits"
>;

type WhenEqual<Taken extends number, Held extends number, Accepted> = Unless<
  Mismatch<Held, Taken>,
  "differs",
  Accepted,
  `The members take ${Taken} bits, but the container has ${Held}: change a width or add padBits`
>;

type Mismatch<Held extends number, Taken extends number> = Held extends unknown
  ? number extends Held | Taken
    ? "open"
    : Held extends Taken
      ? "same"
      : "differs"
  : never;
