/** The fields that the ITCH 5.0 sample uses, with their sizes. */
export const fieldSizes = {
  u16: 2,
  u32: 4,
  u48: 6,
  u64: 8,
  alpha1: 1,
  alpha2: 2,
  alpha4: 4,
  alpha8: 8,
} as const;

export type FieldType = keyof typeof fieldSizes;
export type Layout = Readonly<Record<string, FieldType>>;

const header = { stockLocate: "u16", trackingNumber: "u16", timestamp: "u48" } as const;
const aboutOrder = { ...header, orderReferenceNumber: "u64" } as const;
const order = {
  ...aboutOrder,
  buySellIndicator: "alpha1",
  shares: "u32",
  stock: "alpha8",
  price: "u32",
} as const;

/** The ten message types in the sample: the letter of each, and the fields after it. */
export const layouts = {
  AddOrder: ["A", order],
  Trade: ["P", { ...order, matchNumber: "u64" }],
  OrderDelete: ["D", aboutOrder],
  OrderExecuted: ["E", { ...aboutOrder, executedShares: "u32", matchNumber: "u64" }],
  OrderCancel: ["X", { ...aboutOrder, cancelledShares: "u32" }],
  OrderReplace: [
    "U",
    {
      ...header,
      originalOrderReferenceNumber: "u64",
      newOrderReferenceNumber: "u64",
      shares: "u32",
      price: "u32",
    },
  ],
  AddOrderWithMpid: ["F", { ...order, attribution: "alpha4" }],
  SystemEvent: ["S", { ...header, eventCode: "alpha1" }],
  StockTradingAction: [
    "H",
    { ...header, stock: "alpha8", tradingState: "alpha1", reserved: "alpha1", reason: "alpha4" },
  ],
  StockDirectory: [
    "R",
    {
      ...header,
      stock: "alpha8",
      marketCategory: "alpha1",
      financialStatusIndicator: "alpha1",
      roundLotSize: "u32",
      roundLotsOnly: "alpha1",
      issueClassification: "alpha1",
      issueSubType: "alpha2",
      authenticity: "alpha1",
      shortSaleThresholdIndicator: "alpha1",
      ipoFlag: "alpha1",
      luldReferencePriceTier: "alpha1",
      etpFlag: "alpha1",
      etpLeverageFactor: "u32",
      inverseIndicator: "alpha1",
    },
  ],
} as const satisfies Record<string, [string, Layout]>;

export type Kind = keyof typeof layouts;
export const kinds = Object.keys(layouts) as Kind[];

type ValueOf<Type> = Type extends "u64" ? bigint : Type extends `alpha${number}` ? string : number;
type Flatten<L> = { -readonly [Name in keyof L]: ValueOf<L[Name]> };

export type Body<K extends Kind> = Flatten<(typeof layouts)[K][1]>;
export type ItchMessage = { [K in Kind]: { kind: K; value: Body<K> } }[Kind];

export function tagOf(kind: Kind): number {
  return layouts[kind][0].charCodeAt(0);
}

/** A message's size, with its letter. */
export function sizeOf(kind: Kind): number {
  return fieldsOf(kind, fieldSizes).reduce((sum, [, size]) => sum + size, 1);
}

/** A message's fields, each with what `types` has for its type. */
export function fieldsOf<As>(kind: Kind, types: Record<FieldType, As>): [string, As][] {
  const layout: Layout = layouts[kind][1];
  return Object.entries(layout).map(([name, type]) => [name, types[type]]);
}
