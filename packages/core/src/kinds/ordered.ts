import { defineCodec, nodeOf } from "../codec.ts";
import { call, checkFunction } from "../engine/callback.ts";
import { Fault, show } from "../engine/fault.ts";
import { boundsOf, UNORDERED } from "../engine/node.ts";
import type { ByteOrder } from "../engine/options.ts";
import { decision } from "../refs/decision.ts";
import type { CodecOf } from "../types/codec.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { NeedsOf, Ref } from "../types/length.ts";
import type { FieldValue } from "../types/refs.ts";
import { type OrderedFacts, under } from "./order.ts";

/** `Inner`, in the byte order that the field at `Path` tells. */
export type OrderedBy<Path extends string, Inner extends AnyCodec> = CodecOf<
  OrderedByFacts<Path, Inner>
>;

export interface OrderedByFacts<Path extends string, Inner extends AnyCodec>
  extends Omit<OrderedFacts<Inner, NeedsOf<Ref<Path>, "read">>, "fields"> {
  readonly fields: undefined;
}

/**
 * Lets the data pick the byte order of everything in `codec` that has none, as TIFF, ELF and pcap do.
 *
 * @example
 * struct({
 *   mark: enumOf(string(2), { little: "II", big: "MM" }),
 *   body: ordered(ref("mark"), (mark) => mark, struct({ magic: u16, offset: u32 })),
 * });
 */
export function ordered<Path extends string, Inner extends AnyCodec>(
  field: Ref<Path>,
  pick: (mark: FieldValue) => ByteOrder | undefined,
  codec: Inner,
): OrderedBy<Path, Inner> {
  const inner = nodeOf(codec);
  checkFunction(pick, "the choice of order");
  const orderFor = (mark: unknown): ByteOrder => {
    const order = call(pick, mark);
    if (order === "little" || order === "big") return order;
    throw new Fault("invalid-value", `${field.path} is ${show(mark)}, which gives no byte order`);
  };
  const choice = decision(field, orderFor);
  return defineCodec({
    ...boundsOf(inner),
    shape: { kind: "ordered", path: choice.use.path, pick: orderFor, inner },
    parts: [{ node: inner }],
    refs: [choice.use, ...inner.refs],
    hides: UNORDERED,
    omittable: inner.omittable,
    derivation: inner.derivation,
    settle: inner.settle,
    read: (input) => under(input, choice.read(input), () => inner.read(input)),
    write: (output, value) => under(output, choice.write(output), () => inner.write(output, value)),
    emitRead(code) {
      const result = code.local();
      code.line(`if(${choice.emitRead(code)}==="big"){`);
      code.line(`${result}=${under(code, "big", () => code.read(inner))}}else{`);
      code.line(`${result}=${under(code, "little", () => code.read(inner))}}`);
      return result;
    },
    emitWrite(code, value) {
      code.line(`if(${choice.emitWrite(code)}==="big"){`);
      under(code, "big", () => code.write(inner, value));
      code.line("}else{");
      under(code, "little", () => code.write(inner, value));
      code.line("}");
    },
  });
}
